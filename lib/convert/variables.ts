// Fields as shell assignments and as a dotenv file. What one can't hold is refused, never changed.
import type { Fields } from "../format/syntax.ts";
import { StructuredTextError } from "../text/error.ts";
import { quote } from "../text/wording.ts";
import { replaceEach } from "../text/text_buffer.ts";

/**
 * Names whose assignment changes what a shell or its children run, fails, is ignored, or has its
 * value evaluated, in sh, dash, bash, ksh, mksh, zsh or yash.
 */
const SPECIAL_NAMES = new Set(
  (`_ ARGC ARGV0 CDPATH CHILD_MAX COLUMNS COMPREPLY COPROC DIRSTACK DIRSTACKSIZE ECHO_STYLE EGID
  ENV EPOCHREALTIME EPOCHSECONDS ERRNO EUID EXECIGNORE EXECSHELL FCEDIT FIGNORE FPATH FUNCNAME
  FUNCNEST GCONV_PATH GID GLOBIGNORE GLOBSORT GROUPS HISTCHARS HISTCMD HISTCONTROL HISTEDIT HISTFILE
  HISTFILESIZE HISTIGNORE HISTSIZE HISTTIMEFORMAT HOME HOSTFILE IFS IGNOREEOF INPUTRC JOBMAX
  KEYBOARD_HACK KEYTIMEOUT KSHEGID KSHGID KSHUID LANG LINENO LINES LISTMAX LOCPATH LOGCHECK MAIL MAILCHECK MAILPATH
  MODULE_PATH NLSPATH NULLCMD OLDPWD OPTARG OPTERR OPTIND PATH PGRP PIPESTATUS POSIXLY_CORRECT
  POSTEDIT PPID PROMPT PROMPT_COMMAND PROMPT_DIRTRIM PSVAR PWD RANDOM READNULLCMD RPROMPT SAVEHIST
  SECONDS SHELL SHELLOPTS SHLVL SPROMPT SRANDOM STTY TERM TERMINFO TERMINFO_DIRS TIMEFORMAT TMOUT
  TMPDIR TMPPREFIX TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT TTYIDLE UID USERNAME USER_ID ZDOTDIR
  aliases argv auto_resume builtins cdpath commands dirstack fignore fpath funcfiletrace
  funcsourcetrace funcstack functions functions_source functrace galiases histchars history
  historywords jobdirs jobstates jobtexts keymaps mailpath manpath module_path modules nameddirs
  options parameters patchars path pipestatus prompt psvar reswords saliases signals status termcap
  terminfo userdirs usergroups watch widgets`).split(/\s+/),
);
const SPECIAL_FAMILIES = [
  /^(?:BASH|LD|DYLD|LC|READLINE|KSH|YASH|ZSH|ZLE|zsh)_/,
  /^(?:BASH(?:OPTS|PID)?|R?(?:PS|PROMPT)\d|COMP_(?:CWORD|KEY|LINE|POINT|TYPE|WORDBREAKS|WORDS))$/,
  /^dis_(?:[gs]?aliases|builtins|functions|functions_source|patchars|reswords)$/,
];

function refusal(key: string, target: string, why: string, hint?: string): StructuredTextError {
  const reason = `can't write ${quote(key)} for ${target}: ${why}`;
  return new StructuredTextError("invalid-value", reason, { hint: hint ?? "leave it out with -d" });
}

function assignments(
  fields: Fields,
  prefix: string,
  target: string,
  spell: (value: string, key: string) => string,
): string[] {
  return Object.keys(fields).map((key) => {
    if (!/^\w+$/.test(key)) throw refusal(key, target, "its name is not ASCII");
    if (fields[key].includes("\0")) throw refusal(key, target, "its value holds a NUL");
    return `${prefix}${key}=${spell(fields[key], key)}\n`;
  });
}

/** Lines that are safe to `eval`: nothing is special inside single quotes. */
export function shellAssignments(fields: Fields, prefix: string): string[] {
  return assignments(fields, prefix, "a shell", (value, key) => {
    const name = prefix + key;
    if (SPECIAL_NAMES.has(name) || SPECIAL_FAMILIES.some((family) => family.test(name))) {
      throw refusal(
        key,
        "a shell",
        `${name} is special to shells`,
        "use --prefix, as in --prefix APP_",
      );
    }
    return `'${replaceEach(value, /'/g, "'\\''")}'`;
  });
}

/** dotenv has no escape for a quote, so each value takes the first kind of quoting that holds it. */
export function dotenvAssignments(fields: Fields, prefix: string): string[] {
  return assignments(fields, prefix, "dotenv", (value, key) => {
    // After a backslash, a closing quote may not count as one.
    const quotable = !value.endsWith("\\");
    // Only `\r` in double quotes survives: dotenv turns a real CR into LF.
    const hasCr = value.includes("\r");
    if (quotable && !hasCr && !value.includes("'")) return `'${value}'`;
    if (quotable && !/"|\\[nr]/.test(value)) return `"${replaceEach(value, /\r/g, "\\r")}"`;
    if (value === value.trim() && !/^['"`]|[#\r\n\u2028\u2029]/.test(value)) return value;
    if (quotable && !hasCr && !value.includes("`")) return `\`${value}\``;
    throw refusal(key, "dotenv", "none of its kinds of quoting can hold the value");
  });
}
