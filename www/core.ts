// Loads the WebAssembly core, from beside the page or from inside it.

import start from "#core";
import { byId } from "./ui/dom";

const source = byId("core");

export const isSingleFile = source.dataset.url === undefined;

async function moduleBytes(): Promise<ArrayBuffer> {
  if (source.dataset.url !== undefined) {
    const response = await fetch(source.dataset.url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response.arrayBuffer();
  }
  const packed = Uint8Array.from(atob(source.textContent ?? ""), (character) => character.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** Starts the core on this thread, and returns the compiled module for workers to share. */
export async function loadCore(): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await moduleBytes());
  await start({ module_or_path: module });
  return module;
}

export function startupAdvice(error: unknown): string {
  if (typeof WebAssembly === "undefined" || error instanceof WebAssembly.CompileError) {
    return "This browser cannot run Backstop, which needs WebAssembly with SIMD. Use Chrome or Edge 110, Firefox 115, Safari 16.4, or later.";
  }
  return `Backstop could not be loaded (${error instanceof Error ? error.message : error}). Check the connection and reload the page.`;
}
