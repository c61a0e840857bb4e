// Istanbul as the reference: it puts a counter into the source, so it needs neither V8 nor a source map.
import { createInstrumenter } from 'istanbul-lib-instrument';

export function instrument(name, text) {
  const parserPlugins = [
    ...(/\.[cm]?tsx?$/.test(name) ? ['typescript'] : []),
    ...(name.endsWith('x') ? ['jsx'] : []),
    name.includes('legacy') ? 'decorators-legacy' : 'decorators',
    'decoratorAutoAccessors',
  ];
  const options = { esModules: !name.endsWith('.cjs'), autoWrap: true, compact: false, parserPlugins };
  return createInstrumenter(options).instrumentSync(text, name);
}

const at = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`;

/** Every statement, function and arm of a file's data, as a line with its place and its count. */
export function itemsOf({ statementMap, fnMap, branchMap, s, f, b }, show = (count) => count) {
  const name = (id) => fnMap[id].name.replace(/_\d+\)/, ')');
  return [
    ...Object.keys(s).map((id) => `statement ${at(statementMap[id])} ${show(s[id])}`),
    ...Object.keys(f).map(
      (id) => `function ${name(id)} ${at(fnMap[id].decl)} ${at(fnMap[id].loc)} ${show(f[id])}`,
    ),
    ...Object.entries(branchMap).flatMap(([id, { type, loc, locations }]) =>
      locations.map((arm, i) => `${type} ${at(loc)} ${at(arm)} ${show(b[id][i])}`),
    ),
  ].sort();
}
