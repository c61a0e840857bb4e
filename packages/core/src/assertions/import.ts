import { fault } from '../failures/fault.js';
import { locate, type Site } from '../failures/site.js';
import { show } from '../values/show.js';
import type { Invocation } from './invocation.js';

/** Where the command and `rolecall/register` leave their way to load a module afresh. */
const IMPORTER = Symbol.for('rolecall.import.v1');

type Importer = (
  specifier: string,
  replacements: object,
  callerFile: string,
) => Promise<{ namespace: unknown; unused(): string[] }>;

function noImporter(): string {
  const start = 't.import() needs the rolecall command, or node --import rolecall/register.';
  if ('__vitest_worker__' in globalThis)
    return `${start} Under Vitest, use vi.resetModules() and vi.doMock(), and then import().`;
  if (Symbol.for('jest-native-promise') in globalThis)
    return `${start} Under Jest, use jest.doMock() or jest.unstable_mockModule() within jest.isolateModulesAsync().`;
  if ('Bun' in globalThis) return `${start} Under Bun, use mock.module() from 'bun:test'.`;
  if ('Deno' in globalThis || !('process' in globalThis))
    return `${start} It works only on Node. Here, pass the dependency in as a fixture.`;
  return `${start} Mocha and node --test take that flag too.`;
}

export function checkImport(specifier: unknown, replacements: unknown): void {
  const example = "t.import('./mailer.js', { './smtp.js': { send } })";
  if (typeof specifier !== 'string' || specifier === '')
    throw new TypeError(`t.import() takes a specifier, as in ${example}, and got ${show(specifier)}.`);
  if (Object.prototype.toString.call(replacements) !== '[object Object]')
    throw new TypeError(
      `t.import() takes an object of replacements, as in ${example}, and got ${show(replacements)}.`,
    );
  for (const [key, value] of Object.entries(replacements as object)) {
    if (Object(value) !== value)
      throw new TypeError(
        `The replacement for "${key}" must be an object of its exports, such as { default: … }, and is ${show(value)}.`,
      );
  }
}

/** The engine names the module as its importer does, and cannot say that a replacement stood in for it. */
function withMissingExportRemedy(error: unknown, replacements: object): unknown {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const [said, wanted] = /^.* does not provide an export named '(.+)'/.exec(String(message)) ?? [];
  if (name !== 'SyntaxError' || !wanted) return error;
  const lacking = Object.entries(replacements).flatMap(([key, value]) => (wanted in value ? [] : `"${key}"`));
  if (lacking.length === 0) return error;
  const remedy = `A replacement stands for a whole module, and that for ${lacking.join(' or ')} has no "${wanted}". Add it, or keep the real exports: { ...real, … }.`;
  const text = String(message).replace(said!, () => `${said}\n${remedy}`);
  return Object.assign(error as Error, { message: text, stack: stack?.replace(message!, () => text) });
}

export async function importAfresh(
  invocation: Invocation,
  specifier: string,
  replacements: object,
  site: Site,
): Promise<unknown> {
  const importer = (globalThis as { [IMPORTER]?: Importer })[IMPORTER];
  if (!importer) throw fault(noImporter(), site);
  const { recorder, options } = invocation;
  const caller = locate(site) ?? locate(options.site);
  if (!caller)
    throw fault('t.import() resolves from the file that calls it, and this call is in none.', site);
  const { namespace, unused } = await importer(specifier, replacements, caller.file).catch(
    (error: unknown) => {
      throw withMissingExportRemedy(error, replacements);
    },
  );
  // The module may import more for as long as the block runs.
  recorder.beforeClose(() => {
    for (const key of recorder.skipped === undefined ? unused() : []) {
      const message = `t.import("${specifier}") replaces "${key}", and nothing imported that. Check the path, which starts from this file. What a package imports is not replaced.`;
      recorder.caught(fault(message, site), options.phase, site);
    }
  });
  return namespace;
}
