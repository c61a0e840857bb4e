import Module from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProjectFile } from '../../loader/files.js';
import type { FunctionText } from '../../loader/positions.js';
import { findProbes, hasProbes, withoutProbes, withProbes } from './probes.js';
import { Records, type CodeRecord } from './records.js';

/** The file behind a script's URL or path, if coverage could count it. */
function fileOf(name: string): string | undefined {
  const file = name.startsWith('file:') ? fileURLToPath(name) : name;
  const isSource = /\.([cm]?[jt]s|[jt]sx)$/.test(file) && !/\.(test|spec)\.\w+$/.test(file);
  return isSource && isAbsolute(file) && isProjectFile(file) ? file : undefined;
}

/** Code may send a function's text elsewhere, parse it or compare it. */
function hideProbesFromToString(): void {
  const { apply } = Reflect;
  const { toString } = Function.prototype;
  const hiding: typeof toString = new Proxy(toString, {
    apply: (_, self: unknown) => withoutProbes(apply(toString, self === hiding ? toString : self, [])),
  });
  Object.defineProperty(Function.prototype, 'toString', { value: hiding });
}

/** What a process does for the command that measures it. Scripts are named by URL, or for CommonJS by path. */
export class Recorder {
  readonly folder: string;
  readonly #records: Records;
  readonly #forStacks = new Map<string, CodeRecord | undefined>();

  constructor(folder: string) {
    this.folder = folder;
    this.#records = new Records(folder);
    hideProbesFromToString();
  }

  /** The JavaScript to run in place of `code`. */
  prepare(name: string, code: string): string {
    const file = fileOf(name);
    if (file === undefined || hasProbes(code) || code.endsWith('sourceURL=rolecall:facade')) return code;
    const imported = name !== file;
    const record = this.#records.ensure(file, `${imported} ${code}`, (): CodeRecord => {
      const probes = findProbes(code);
      const length = probes.reduce((sum, { text }) => sum + text.length, code.length);
      return { type: 'code', length, code, probes, imported };
    });
    return withProbes(code, record.probes);
  }

  /** The same for the answer of a `load` hook. */
  prepareLoaded<T extends object>(url: string, loaded: T): T {
    const { format, source } = loaded as { format?: string; source?: string | Uint8Array };
    if (format !== 'module' || !source || fileOf(url) === undefined) return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    return { ...loaded, source: this.prepare(url, code) };
  }

  /** The same for all that Node's own `require` compiles. */
  prepareRequired(): void {
    const prototype = Module.prototype as unknown as { _compile(...args: unknown[]): unknown };
    const { _compile: compile } = prototype;
    const prepare = this.prepare.bind(this);
    prototype._compile = function (code, file, ...rest): unknown {
      const isText = typeof code === 'string' && typeof file === 'string';
      return compile.call(this, isText ? prepare(file, code) : code, file, ...rest);
    };
  }

  noteFunction(url: string, { length, head, code, shifts }: FunctionText): void {
    const file = fileOf(url);
    const record = { type: 'function', length, bodyLength: code.length, head, shifts } as const;
    if (file !== undefined) this.#records.ensure(file, JSON.stringify(record), () => record);
  }

  /** The column, counted from 1, that a stack frame would have with no probes. */
  plainColumn(name: string, line: number, column: number): number {
    const record = this.#codeOf(name);
    if (!record) return column;
    const breaks = /\r\n?|[\n\u2028\u2029]/g;
    for (let n = 1; n < line; n++) breaks.exec(record.code);
    const start = breaks.lastIndex;
    let offset = start + column - 1;
    for (const { at, text } of record.probes)
      if (at >= start && at < offset) offset = Math.max(at, offset - text.length);
    return offset - start + 1;
  }

  /** It is read back, since Node may have run the hooks for `import` on another thread. */
  #codeOf(name: string): CodeRecord | undefined {
    if (!this.#forStacks.has(name)) {
      const file = fileOf(name);
      const all = file === undefined ? [] : this.#records.of(file).filter((each) => each.type === 'code');
      this.#forStacks.set(name, all.find(({ imported }) => imported === (name !== file)) ?? all[0]);
    }
    return this.#forStacks.get(name);
  }
}
