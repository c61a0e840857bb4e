import Module from 'node:module';

const RESULTS = /[\\/]node_modules[\\/]tape[\\/]lib[\\/]results\.js$/;

/** Calls `notify` when a test is declared with tape. Loading tape alone, as an adopted suite may, says nothing. */
export function onTapeTest(notify: () => void): void {
  const prototype = Module.prototype as unknown as { load(this: NodeJS.Module, file: string): void };
  const { load } = prototype;
  prototype.load = function (file) {
    load.call(this, file);
    // tape's harness queues each test through this method.
    if (RESULTS.test(file)) Reflect.set((this.exports as Function).prototype as object, 'push', notify);
  };
}
