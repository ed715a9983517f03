// A small HTTP server on the loopback address, on Deno, Node and Bun.
import { systemCode } from "../../../files/file_error.ts";
import { nodeModule } from "../../../files/system.ts";
import { StructuredTextError } from "../../../text/error.ts";

export const LOOPBACK = "127.0.0.1";

export interface HttpRequest {
  method: string;
  /** The path and the query, still encoded. */
  target: string;
  host: string | undefined;
}

export interface HttpResponse {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array;
}

/** Answers a request. It must not throw. */
export type Handler = (request: HttpRequest) => Promise<HttpResponse>;

export interface Listener {
  port: number;
  close(): Promise<void>;
}

/** The part of `node:http` that is used. */
interface NodeHttp {
  createServer(
    handle: (
      request: { method: string; url: string; headers: { host?: string } },
      response: {
        writeHead(status: number, headers: Record<string, string>): void;
        end(body: Uint8Array): void;
      },
    ) => void,
  ): {
    listen(port: number, host: string, done: () => void): void;
    on(event: "error", hear: (error: Error) => void): void;
    address(): { port: number };
    close(done: () => void): void;
    closeAllConnections(): void;
  };
}

/** Starts to listen. With port 0, the system picks a free one. */
export async function listen(port: number, handle: Handler): Promise<Listener> {
  try {
    return "Deno" in globalThis ? listenOnDeno(port, handle) : await listenOnNode(port, handle);
  } catch (cause) {
    const code = systemCode(cause);
    const [why, hint] = /AddrInUse|EADDRINUSE/.test(code)
      ? ["the port is in use", "give another `port`, or none to get a free one"]
      : /net access/.test(String(cause))
      ? ["Deno does not allow it", `run with --allow-net=${LOOPBACK}`]
      : [(cause as Error).message, undefined];
    const address = port === 0 ? LOOPBACK : `${LOOPBACK}:${port}`;
    throw new StructuredTextError("file", `can't listen on ${address}: ${why}`, { hint, cause });
  }
}

function listenOnDeno(port: number, handle: Handler): Listener {
  const stop = new AbortController();
  const options = { hostname: LOOPBACK, port, signal: stop.signal };
  const server = Deno.serve(
    { ...options, onListen: (address) => port = address.port },
    async (request) => {
      const target = request.url.replace(/^\w+:\/\/[^/]*/, "");
      const host = request.headers.get("host") ?? undefined;
      const { body, ...head } = await handle({ method: request.method, target, host });
      return new Response(body as Uint8Array<ArrayBuffer>, head);
    },
  );
  return {
    port,
    close() {
      stop.abort();
      return server.finished;
    },
  };
}

function listenOnNode(port: number, handle: Handler): Promise<Listener> {
  const server = nodeModule<NodeHttp>("node:http")!.createServer(async (request, response) => {
    const { method, url: target, headers: { host } } = request;
    const { status, headers, body } = await handle({ method, target, host });
    response.writeHead(status, { ...headers, "content-length": String(body.length) });
    response.end(body);
  });
  const close = () =>
    new Promise<void>((closed) => {
      server.close(() => closed());
      server.closeAllConnections();
    });
  return new Promise((resolve, reject) => {
    server.on("error", reject);
    server.listen(port, LOOPBACK, () => resolve({ port: server.address().port, close }));
  });
}
