// Keeps what some work reported, so that a build which reuses its result can report the same.
import type { ReadOptions } from "../sources/options.ts";

export class Messages {
  readonly #repeats: (() => void)[] = [];

  /** The same options, with listeners that also keep each problem, warning and error. */
  keptFor<Options extends ReadOptions>(options: Options): Options {
    const keeping = <Message>(hear?: (message: Message) => void) =>
      hear && ((message: Message) => {
        this.#repeats.push(() => hear(message));
        hear(message);
      });
    const { onProblem, onWarning, onError } = options;
    return {
      ...options,
      onProblem: keeping(onProblem),
      onWarning: keeping(onWarning),
      onError: keeping(onError),
    };
  }

  repeat(): void {
    for (const repeat of this.#repeats) repeat();
  }
}
