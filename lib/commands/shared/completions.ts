import { type Command, type Option, optionsOf } from "./definition.ts";

/** The details of a command that a completion script needs. */
interface Subject {
  /** The command's name, and the one that it has under `deno install`, which refuses a dot. */
  names: readonly [string, string];
  /** The name of the shell function. */
  handler: string;
  options: readonly Option[];
}

export function completionScript(command: Command, shell: string): string {
  const write = shell === "bash" ? bash : shell === "zsh" ? zsh : fish;
  return write({
    names: [command.name, command.name.replace(".", "-")],
    handler: "_" + command.name.replace(".", "_"),
    options: optionsOf(command),
  });
}

function spellings({ name, short }: Option): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function takesPath({ value = "" }: Option): boolean {
  return /PATH|FILE|DIR|TABLE|PATTERN/.test(value);
}

function bash({ names, handler, options }: Subject): string {
  const cases = options.filter(({ value }) => value !== undefined).map((option) => {
    const action = option.choices
      ? `COMPREPLY=($(compgen -W '${option.choices.join(" ")}' -- "$word")); `
      : "";
    const noFiles = takesPath(option) ? "" : "compopt +o default 2>/dev/null; ";
    return `    ${spellings(option).join("|")}) ${noFiles}${action}return ;;\n`;
  });
  return `${handler}() {
  local word=$2 start=$COMP_CWORD option earlier
  COMPREPLY=()
  for earlier in "\${COMP_WORDS[@]:0:COMP_CWORD}"; do [[ $earlier == -- ]] && return; done
  # bash splits --to=csv and KEY=VALUE at each =.
  while ((start > 1)) && [[ \${COMP_WORDS[start]} == = || \${COMP_WORDS[start-1]} == = ]]; do
    start=$((start - 1))
  done
  option=\${COMP_WORDS[start]}
  [[ $start != "$COMP_CWORD" && $option == --* ]] || option=\${COMP_WORDS[start-1]}
  case $option in
${cases.join("")}  esac
  if [[ $word == -* ]]; then
    COMPREPLY=($(compgen -W '${options.flatMap(spellings).join(" ")}' -- "$word"))
  fi
}
complete -o default -F ${handler} ${names.join(" ")}
`;
}

function zsh({ names, handler, options }: Subject): string {
  const specifications = options.flatMap((option) => {
    const { value, choices } = option;
    const help = option.help.replace(/[\\[\]:]/g, "\\$&").replaceAll("'", "'\\''");
    const files = value?.endsWith("=PATH") ? '{compset -P 1 "*=" && _files}' : "_files";
    const action = choices ? `(${choices.join(" ")})` : takesPath(option) ? files : " ";
    return spellings(option).map((spelling) =>
      value === undefined
        ? `'*${spelling}[${help}]'`
        : `'*${spelling}${spelling.length === 2 ? "+" : "="}[${help}]:${value}:${action}'`
    );
  });
  return `#compdef ${names.join(" ")}
${handler}() {
  _arguments -s -S \\
    ${specifications.join(" \\\n    ")} \\
    '*:path:_files'
}
# Saved in $fpath, this file is itself the function; sourced, it registers one.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${handler} "$@"
else
  compdef ${handler} ${names.join(" ")}
fi
`;
}

function fish({ names, options }: Subject): string {
  const commands = names.map((command) => `-c ${command}`).join(" ");
  return options.map((option) => {
    const { name, short, value, choices, help } = option;
    const takes = value === undefined ? "" : takesPath(option) ? " -r" : " -x";
    return `complete ${commands} -l ${name}${short ? ` -s ${short}` : ""}${takes}` +
      `${choices ? ` -a '${choices.join(" ")}'` : ""} -d '${help.replace(/[\\']/g, "\\$&")}'\n`;
  }).join("");
}
