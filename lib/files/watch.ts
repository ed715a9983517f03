// Asks the operating system to tell when something in a folder changes, on Deno, Node and Bun.
import { orNothing } from "./file_error.ts";
import { nodeModule } from "./system.ts";

interface Watcher {
  close(): void;
}

interface NodeWatching {
  watch(
    folder: string,
    listener: () => void,
  ): Watcher & { on(event: "error", hear: () => void): void };
}

/**
 * Calls `onEvent` after each change directly within the folders, until it is closed. Events can be
 * missed, as on a network drive or past the system's limit on watches, so callers also poll.
 */
export function watchFolders(folders: readonly string[], onEvent: () => void): Watcher {
  const watchers = "Deno" in globalThis
    ? [orNothing(() => watchOnDeno(folders, onEvent))]
    : folders.map((folder) => orNothing(() => watchOnNode(folder, onEvent)));
  return { close: () => watchers.forEach((watcher) => orNothing(() => watcher?.close())) };
}

function watchOnDeno(folders: readonly string[], onEvent: () => void): Watcher {
  const events = Deno.watchFs([...folders], { recursive: false });
  (async () => {
    // Reading a file is an event too, and our own reads would never let the events end.
    for await (const { kind } of events) if (kind !== "access") onEvent();
  })().catch(onEvent);
  return events;
}

function watchOnNode(folder: string, onEvent: () => void): Watcher {
  const watcher = nodeModule<NodeWatching>("node:fs")!.watch(folder, onEvent);
  watcher.on("error", onEvent);
  return watcher;
}
