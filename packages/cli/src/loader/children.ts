// A thread or a forked process that a test starts loads TypeScript too.
import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import threads from 'node:worker_threads';
import { COMPILED } from './files.js';
import { sourceOfEntry } from './resolution.js';

const REGISTER = join(__dirname, 'register.cjs');
const REQUIRE = `--require=${REGISTER}`;
/** It also makes Node load the entry point through the hooks for `import`, whatever package that is in. */
const IMPORT = `--import=${pathToFileURL(REGISTER).href}`;

/** The thread of rolecall's own compiler. */
const ESBUILD = /[\\/]esbuild[\\/]lib[\\/]main\.js$/;
const OWN_LOADER =
  /\b(rolecall\/register|tsx|ts-node|swc-node|esbuild-register|jiti)\b|^--(experimental-)?loader\b/;

interface Options {
  cwd?: string | URL | undefined;
  execArgv?: string[] | undefined;
  execPath?: string | undefined;
  eval?: boolean | undefined;
}

/** `job.js` is job.ts, if only that is there. */
function sourceFor(entry: unknown, cwd?: Options['cwd']): unknown {
  if (entry instanceof URL)
    return (entry.protocol === 'file:' && sourceOfEntry(fileURLToPath(entry))) || entry;
  const folder = cwd instanceof URL ? fileURLToPath(cwd) : String(cwd || '.');
  return (typeof entry === 'string' && sourceOfEntry(resolve(folder, entry))) || entry;
}

/** The flags to add. None, if the caller has seen to TypeScript. */
function flagsFor(
  entry: unknown,
  { execArgv = process.execArgv, execPath = process.execPath, eval: isCode }: Options,
): string[] {
  if (!Array.isArray(execArgv) || execPath !== process.execPath) return [];
  if (execArgv.some((flag) => flag === REQUIRE || OWN_LOADER.test(flag))) return [];
  return !isCode && COMPILED.test(String(entry).replace(/\?[^/\\]*$/, '')) ? [REQUIRE, IMPORT] : [REQUIRE];
}

/** A thread inherits flags that are for a whole process, but refuses to be given them. */
function startThread(start: (execArgv: string[]) => object, { execArgv }: Options, added: string[]): object {
  try {
    return start([...(execArgv ?? process.execArgv), ...added]);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (execArgv || code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
    const refused = message.slice(message.indexOf(': ') + 2).split(', ');
    const kept = process.execArgv.filter(
      (flag, i, all) => !refused.includes(flag.startsWith('-') ? flag : all[i - 1]!),
    );
    return start([...kept, ...added]);
  }
}

export function hookChildren(): void {
  Reflect.set(
    threads,
    'Worker',
    new Proxy(threads.Worker, {
      construct(Worker, [named, given]: [unknown, Options | undefined], newTarget): object {
        const options = given ?? {};
        const entry = options.eval ? named : sourceFor(named);
        const added = ESBUILD.test(String(entry)) ? [] : flagsFor(entry, options);
        if (added.length === 0) return Reflect.construct(Worker, [entry, given], newTarget) as object;
        const start = (execArgv: string[]): object =>
          Reflect.construct(Worker, [entry, { ...options, execArgv }], newTarget) as object;
        return startThread(start, options, added);
      },
    }),
  );
  childProcess.fork = new Proxy(childProcess.fork, {
    apply(fork, self, given: unknown[]): unknown {
      const [named, second, third] = given;
      const hasArguments = Array.isArray(second) || second === undefined || second === null;
      const options = (hasArguments ? third : second) ?? {};
      const entry = sourceFor(named, (options as Options).cwd);
      const added = typeof options === 'object' ? flagsFor(entry, options) : [];
      const own = (options as Options).execArgv;
      const inherited = withoutCode(process.execArgv);
      if (added.length === 0 && (own || typeof options !== 'object' || !inherited.some(namesRegister)))
        return Reflect.apply(fork, self, [entry, ...given.slice(1)]);
      const execArgv = [...(own ?? inherited.map(withPathOfRegister)), ...added];
      return Reflect.apply(fork, self, [entry, (hasArguments && second) || [], { ...options, execArgv }]);
    },
  });
  syncBuiltinESMExports();
}

const namesRegister = (flag: string): boolean => /(^|=)rolecall\/register$/.test(flag);

/** A child in another folder may not find `rolecall/register` by that name. */
function withPathOfRegister(flag: string, i: number, all: readonly string[]): string {
  if (!namesRegister(flag)) return flag;
  const isImport = flag.startsWith('--import=') || all[i - 1] === '--import';
  const path = isImport ? pathToFileURL(join(__dirname, 'register.mjs')).href : REGISTER;
  return flag.replace('rolecall/register', () => path);
}

/** As `fork` itself does, since the child would otherwise run its parent's `--eval` again. */
function withoutCode(flags: readonly string[]): string[] {
  const isEval = (flag = ''): boolean => /^(-e|-p|-pe|--eval|--print)$/.test(flag);
  return flags.filter((flag, i) => !isEval(flag) && !isEval(flags[i - 1]));
}

/** In a thread or process that was started in this way: hides the flags, and says that they were there. */
export function hideChildFlags(): boolean {
  if (!process.execArgv.includes(REQUIRE)) return false;
  process.execArgv = process.execArgv.filter((flag) => flag !== REQUIRE && flag !== IMPORT);
  return true;
}
