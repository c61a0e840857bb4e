// Random graphs of modules that write down all that they see, with cycles, `export *`, top-level await and CommonJS.

function random(seed) {
  let state = seed * 2_654_435_761 + 1;
  const next = () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
  return {
    chance: (p) => next() < p,
    below: (n) => Math.floor(next() * n),
    pick: (list) => list[Math.floor(next() * list.length)],
  };
}

const ES_NAMES = ['fixed', 'count', 'bump', 'peek', 'Kind', 'hoisted'];
const COMMONJS_NAMES = ['fixed', 'count', 'bump', 'peek'];

function esModule(i, modules, { chance, below, pick }, { awaits, cyclic }) {
  const [head, seen] = [[], []];
  for (let n = below(4); n > 0; n--) {
    const j = cyclic && chance(0.35) ? below(modules.length) : i + 1 + below(modules.length - i);
    if (j >= modules.length) continue;
    const from = `from './${modules[j]}';`;
    const local = `from${j}_${n}`;
    const name = `${pick(modules[j].endsWith('.cjs') ? COMMONJS_NAMES : ES_NAMES)}${j}`;
    const form = below(8);
    if (form < 3) head.push(`import { ${name} as ${local} } ${from}`);
    else if (form === 3) head.push(`import ${local} ${from}`);
    else if (form === 4) head.push(`import * as ${local} ${from}`);
    else if (form === 5) head.push(`export * ${from}`);
    else if (form === 6) head.push(`export * as space${i}_${n} ${from}`);
    else
      head.push(
        `export { ${name} as again${i}_${n}${chance(0.3) && n === 1 ? `, ${name} as shared` : ''} } ${from}`,
      );
    if (form < 5) seen.push(local);
  }
  const look = `[${seen.map((local) => `see(() => ${local})`)}]`;
  const pause = () => (awaits && chance(0.3) ? 'await 0;'.repeat(1 + below(3)) : '');
  return [
    ...head,
    `note('start ${i}', ${look});`,
    pause(),
    `export const fixed${i} = 'fixed ${i}'; export let count${i} = 0; export var hoisted${i} = ${i};`,
    `export function bump${i}() { return ++count${i}; }`,
    `export function peek${i}() { return ${look}; }`,
    `export class Kind${i} {}`,
    pick([
      `export default function () { return ${i}; }`,
      `export default 'default ${i}'`,
      `export { count${i} as default };`,
    ]),
    chance(0.04) ? `throw new RangeError('${i}');` : '',
    pause(),
    `count${i} += 10; note('end ${i}', ${look});`,
  ].join('\n');
}

function commonJsModule(i, modules, { chance, below }) {
  const j = i + 1 + below(modules.length - i);
  // Node's versions differ on requiring an ES module that is being imported, so the probes try that.
  const required = j < modules.length && modules[j].endsWith('.cjs') && chance(0.7);
  return [
    `note('start ${i}', [${required ? `see(() => require('./${modules[j]}'))` : ''}]);`,
    `exports.fixed${i} = 'fixed ${i}'; exports.count${i} = 0;`,
    `exports.bump${i} = () => ++exports.count${i}; exports.peek${i} = () => exports.count${i};`,
  ].join('\n');
}

/** The files of one graph, and the order in which its modules are to be imported. */
export function moduleGraph(seed) {
  const dice = random(seed);
  const traits = { cyclic: dice.chance(0.7), awaits: dice.chance(0.4) };
  const mixed = dice.chance(0.5);
  const modules = Array.from(
    { length: 3 + dice.below(6) },
    (_, i) => `m${i}.${mixed && i > 0 && dice.chance(0.3) ? 'cjs' : 'mjs'}`,
  );
  const files = modules.map((name, i) => [
    `g${seed}/${name}`,
    name.endsWith('.cjs') ? commonJsModule(i, modules, dice) : esModule(i, modules, dice, traits),
  ]);
  return { files: Object.fromEntries(files), entries: files.map(([name]) => name) };
}

/** A module whose default export imports lists of modules, and returns what each list's modules wrote down. */
export const TRACER = `
let notes;
let depth = 0;
globalThis.note = (...what) => notes.push(JSON.stringify(what));
globalThis.see = (read) => {
  if (depth > 2) return '…';
  depth++;
  try {
    const value = read();
    if (typeof value === 'function') return [value.name, /^Kind/.test(value.name) ? 'a class' : value()];
    if (typeof value !== 'object') return String(value);
    return Reflect.ownKeys(value).map((key) => [String(key), see(() => value[key])]);
  } catch (error) {
    return error.name;
  } finally {
    depth--;
  }
};
export default async function trace(lists) {
  const traces = {};
  for (const entries of lists) {
    notes = traces[entries[0]] = [];
    for (const entry of entries) {
      const outcome = await import('./' + entry).then((namespace) => () => namespace, (error) => () => String(error));
      await new Promise((resolve) => setImmediate(resolve));
      note(entry, see(outcome));
    }
  }
  return traces;
}`;
