// Assignments that are safe to `eval`: nothing is special inside single quotes.
import type { Fields } from "../../format/syntax.ts";
import { replaceEach } from "../../../text/text_buffer.ts";
import { assignments, refusal } from "../assignments.ts";
import type { WriteOptions } from "../writing.ts";

/**
 * Names whose assignment changes what a shell or its children run, fails, is ignored, or has its
 * value evaluated, in sh, dash, bash, ksh, mksh, zsh or yash.
 */
const SPECIAL_NAMES = new Set(
  (`_ ARGC ARGV0 CDPATH CHILD_MAX COLUMNS COMPREPLY COPROC CORRECT_IGNORE CORRECT_IGNORE_FILE
  DIRSTACK DIRSTACKSIZE ECHO_STYLE EGID ENV EPOCHREALTIME EPOCHSECONDS ERRNO EUID EXECIGNORE
  EXECSHELL FCEDIT FIGNORE FPATH FUNCNAME FUNCNEST GCONV_PATH GID GLOBIGNORE GLOBSORT GROUPS
  HISTCHARS HISTCMD HISTCONTROL HISTEDIT HISTFILE HISTFILESIZE HISTIGNORE HISTORY_IGNORE
  HISTSIZE HISTTIMEFORMAT HOME HOSTFILE IFS IGNOREEOF INPUTRC JOBMAX KEYBOARD_HACK KEYTIMEOUT
  KSHEGID KSHGID KSHUID LANG LINENO LINES LISTMAX LISTPROMPT LOCPATH LOGCHECK MAIL MAILCHECK
  MAILPATH MANPATH MENUPROMPT MENUSCROLL MENUSELECT MODULE_PATH NLSPATH NULLCMD OLDPWD OPTARG
  OPTERR OPTIND PATH PGRP PIPESTATUS POSIXLY_CORRECT POSTEDIT PPID PROMPT PROMPT_COMMAND
  PROMPT_DIRTRIM PROMPT_EOL_MARK PSVAR PWD RANDOM READNULLCMD REPORTMEMORY REPORTTIME RPROMPT
  SAVEHIST SECONDS SHELL SHELLOPTS SHLVL SPROMPT SRANDOM STTY TERM TERMINFO TERMINFO_DIRS
  TIMEFMT TIMEFORMAT TMOUT TMPDIR TMPPREFIX TMPSUFFIX TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT
  TTYIDLE UID USERNAME USER_ID WATCH WATCHFMT WORDCHARS ZBEEP ZDOTDIR ZLS_COLORS ZLS_COLOURS
  aliases argv auto_resume builtins cdpath commands dirstack epochtime errnos fignore fpath
  funcfiletrace funcsourcetrace funcstack functions functions_source functrace galiases
  histchars history historywords jobdirs jobstates jobtexts keymaps langinfo mailpath manpath
  mapfile module_path modules nameddirs options parameters patchars path pipestatus prompt psvar
  reswords saliases signals status sysparams termcap terminfo userdirs usergroups watch widgets`)
    .split(/\s+/),
);
const SPECIAL_FAMILIES = [
  /^(?:BASH|LD|DYLD|LC|READLINE|KSH|YASH|ZSH|ZLE|ZFTP|ZCURSES|zsh|zle|zcurses|zgdbm)_/,
  /^(?:BASH(?:OPTS|PID)?|R?(?:PS|PROMPT)\d|COMP_(?:CWORD|KEY|LINE|POINT|TYPE|WORDBREAKS|WORDS))$/,
  /^dis_(?:[gs]?aliases|builtins|functions|functions_source|patchars|reswords)$/,
];

export function write(records: Iterable<Fields>, options: WriteOptions): Iterable<string> {
  return assignments(records, options, "a shell", (value, key, name) => {
    if (SPECIAL_NAMES.has(name) || SPECIAL_FAMILIES.some((family) => family.test(name))) {
      const hint = "put something such as APP_ before each name with the `prefix` option";
      throw refusal(key, "a shell", `${name} is special to shells`, hint);
    }
    return `'${replaceEach(value, /'/g, "'\\''")}'`;
  });
}
