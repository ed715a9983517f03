// sphinx-prompt: commands, each shown after a prompt.

import type { Extension } from "./extension.ts";

const PROMPTS = new Map([["bash", "$"], ["batch", "C:\\>"], ["powershell", "PS C:\\>"]]);

export const PROMPT: Extension = {
  directives: {
    prompt: {
      argument: "optional",
      takesAnyOption: true,
      content: "required",
      run(use) {
        const { options } = use, words = use.argument.split(/\s+/);
        const language = options.get("language") ?? words[0];
        const prompt = options.get("prompts") ?? words[1] ?? PROMPTS.get(language);
        // With `auto`, the lines have their prompts already.
        const isBare = prompt !== undefined && (options.get("modifiers") ?? words[2]) !== "auto";
        const start = `${prompt?.slice(0, 20)} `;
        const value = isBare ? use.text().replace(/(?<!\\\n)^(?=.)/gm, () => start) : use.text();
        return { type: "code", lang: language === "bash" ? "console" : "text", value };
      },
    },
  },
};
