" StructuredText: KEY: value lines, """ blocks, comments and free text.
if exists("b:current_syntax")
  finish
endif

syntax case match
syntax iskeyword @,48-57,_

let s:blanks = '[\t\x0b\x0c \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]*'
" A line that starts with an address is free text.
let s:key = '^\%ufeff*\%(\%(https\=\|ftp\|file\)://\)\@!\K\k*'
let s:quotes = s:blanks . '"""' . s:blanks . '$'

execute 'syntax match structuredtextComment +^' . s:blanks . '#.*+ contains=@Spell'
execute 'syntax match structuredtextKey +' . s:key . '\ze' . s:blanks . ':+'
      \ 'nextgroup=structuredtextSeparator'
execute 'syntax match structuredtextSeparator +' . s:blanks . ':+ contained'
      \ 'nextgroup=structuredtextBlock'
execute 'syntax region structuredtextBlock contained start=+' . s:quotes . '+'
      \ 'end=+^' . s:quotes . '+ contains=structuredtextEscape,@Spell'
execute 'syntax match structuredtextEscape +^' . s:blanks . '\\*\zs\\\ze"""' . s:blanks . '$+'
      \ 'contained'

" Only the start of the file tells whether a line is inside a block.
syntax sync fromstart
syntax spell toplevel

highlight default link structuredtextComment Comment
highlight default link structuredtextKey Identifier
highlight default link structuredtextSeparator Delimiter
highlight default link structuredtextBlock String
highlight default link structuredtextEscape SpecialChar

let b:current_syntax = "structuredtext"
