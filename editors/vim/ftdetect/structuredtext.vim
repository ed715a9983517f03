" Vim takes .st for Smalltalk, so that stands only where the file looks like Smalltalk.
function! s:Detect() abort
  let smalltalk = '^\s*\u\w* \%(class \)\=\%(subclass:\|methodsFor:\|extend \[\)\|^Class {'
  if match(getline(1, 20), '\C' . smalltalk) < 0
    setlocal filetype=structuredtext
  endif
endfunction

autocmd BufNewFile,BufRead *.st call s:Detect()
