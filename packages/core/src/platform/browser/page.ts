// The source is compiled without the DOM's types, so that no other file can come to rely on them.

export interface PageErrorEvent extends Event {
  error?: unknown;
  message?: string;
  reason?: unknown;
}

interface Page extends EventTarget {
  location?: { origin: string; search: string };
  process?: { env?: Record<string, string | undefined> };
  setTimeout(callback: () => void, delay?: number): number;
  clearTimeout(id: number | undefined): void;
  MessageChannel: new () => {
    port1: { onmessage: (() => void) | null };
    port2: { postMessage(message: unknown): void };
  };
  XMLHttpRequest: new () => {
    status: number;
    responseText: string;
    open(method: string, url: string, async: boolean): void;
    send(): void;
  };
}

/** The window, or the global scope of a web worker. */
export const page = globalThis as unknown as Page;
