" :make checks the current file, and fills the quickfix list.
if exists("current_compiler")
  finish
endif
let current_compiler = "structuredtext"

" `deno install` names the command st-extract.
if executable("st.extract") || !executable("st-extract")
  CompilerSet makeprg=st.extract\ --check\ $*\ --\ %:S
else
  CompilerSet makeprg=st-extract\ --check\ $*\ --\ %:S
endif
CompilerSet errorformat=%f:%l:%c:\ %m,%-Gst.extract:\ %*\\d\ problem%.%#
