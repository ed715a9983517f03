// Serves a live site to the browsers on this machine.
import { invalidOption } from "../../../text/arguments.ts";
import { StructuredTextError } from "../../../text/error.ts";
import { settleOptions } from "../options.ts";
import { CLIENT, CLIENT_PATH, STATE_PATH } from "./client.ts";
import { type HttpRequest, type HttpResponse, listen, LOOPBACK } from "./listen.ts";
import { LiveSite } from "./live_site.ts";
import type { Preview, PreviewOptions } from "./options.ts";
import { Rebuilder } from "./rebuilder.ts";
import { isPagePath, respond, respondWithFile, respondWithText } from "./responses.ts";

/** Any other name could be a web site's own, pointed at this machine to read what is served. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
/** How long a page's request for the next version is held, in milliseconds. */
const LONGEST_WAIT = 25_000;
const MAX_SHOWN_MESSAGES = 200;
const FEW_MESSAGES = 5;

export async function startPreview(
  paths: readonly string[],
  given: PreviewOptions,
): Promise<Preview> {
  const options: PreviewOptions = settleOptions(given, "serveSite", {
    port: "number",
    inventoryFiles: "array",
    onRebuild: "function",
  });
  const { port = 0, to = "html" } = options;
  if (to !== "html") throw invalidOption("to", "html", to);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw invalidOption("port", "from 0 to 65535", port);
  }
  const server = new PreviewServer(new LiveSite(paths, options));
  // Listening comes first, so that a port in use is known before a long build.
  const listener = await listen(port, (request) => server.answer(request));
  try {
    await server.start(options.onRebuild);
  } catch (error) {
    await listener.close();
    throw error;
  }
  return {
    url: `http://${LOOPBACK}:${listener.port}/`,
    close: () => server.stop().then(listener.close),
  };
}

class PreviewServer {
  readonly #site: LiveSite;
  /** Tells this server's versions from those of an earlier one on the same port. */
  readonly #startTime = Date.now().toString(36);
  /** Each ends the wait of one page for the next version. */
  readonly #waiting = new Set<() => void>();
  #rebuilder: Promise<Rebuilder> | undefined;

  constructor(site: LiveSite) {
    this.#site = site;
  }

  async start(onRebuild: PreviewOptions["onRebuild"]): Promise<void> {
    await (this.#rebuilder = this.#site.build([]).then(() => {
      if (!this.#site.hasSite) {
        throw new StructuredTextError("empty-input", "there is nothing to serve");
      }
      return new Rebuilder(this.#site, (changed) => {
        this.#wakePages();
        onRebuild?.(changed);
      });
    }));
  }

  async stop(): Promise<void> {
    await (await this.#rebuilder)?.close();
    this.#wakePages();
  }

  async answer({ method, target, host = "" }: HttpRequest): Promise<HttpResponse> {
    if (!LOCAL_HOST.test(host)) {
      return respondWithText(403, "This preview answers only to localhost.");
    }
    if (method !== "GET" && method !== "HEAD") return respondWithText(405, "Use GET or HEAD.");
    const [, encoded = "", query = ""] = /^\/([^?]*)\??(.*)$/s.exec(target) ?? [];
    try {
      const path = decodeURIComponent(encoded), rebuilder = await this.#rebuilder;
      if (path === CLIENT_PATH) return respond(200, path, CLIENT);
      if (path === STATE_PATH) return await this.#state(new URLSearchParams(query).get("after"));
      // An event may not have come yet for a file that was saved a moment ago.
      if (isPagePath(path)) await rebuilder?.refresh();
      return respondWithFile(this.#site, path, this.#version);
    } catch (error) {
      return respondWithText(error instanceof URIError ? 400 : 500, (error as Error).message);
    }
  }

  get #version(): string {
    return `${this.#startTime}-${this.#site.builds}`;
  }

  async #state(known: string | null): Promise<HttpResponse> {
    if (known === this.#version) {
      await new Promise<void>((resume) => {
        const wake = () => {
          clearTimeout(timer);
          this.#waiting.delete(wake);
          resume();
        };
        const timer = setTimeout(wake, LONGEST_WAIT);
        this.#waiting.add(wake);
      });
    }
    const { fresh, old } = this.#site.messages;
    const messages = [...fresh, ...old];
    const state = {
      version: this.#version,
      messages: messages.slice(0, MAX_SHOWN_MESSAGES),
      total: messages.length,
      // A long list would cover every page, so it opens only when a save has added to it.
      isOpen: messages.length <= FEW_MESSAGES || (fresh.length > 0 && this.#site.builds > 1),
    };
    return respond(200, STATE_PATH, JSON.stringify(state));
  }

  #wakePages(): void {
    for (const wake of this.#waiting) wake();
  }
}
