// Reads each report format with an independent parser, and builds saved reports for `rolecall report`.
import { marked } from 'marked';
import { parse } from 'parse5';
import { SaxesParser } from 'saxes';

/** Throws unless the text is well-formed. Gives `{ tag, attributes, text, children }`, as `readHtml` does. */
export function readXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, attributes: { ...attributes }, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.forEach((element) => (element.text += text)));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

export function readHtml(html) {
  const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
  const convert = (node) => ({
    tag: node.tagName,
    attributes: Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value])),
    text: textOf(node),
    children: node.childNodes.filter((child) => child.tagName).map(convert),
  });
  return convert(parse(html));
}

export const readMarkdown = (markdown) => readHtml(marked.parse(markdown, { gfm: true }));

/** Every element below `root`, or only those with one tag. */
export const elements = (root, tag) =>
  root.children.flatMap((child) => [...(!tag || child.tag === tag ? [child] : []), ...elements(child, tag)]);

/** The text of each cell of each table. */
export const grids = (root) =>
  elements(root, 'table').map((table) =>
    elements(table, 'tr').map((row) => row.children.map((cell) => cell.text)),
  );

/** The options that write every format beside one run, to `out.tap`, `out.xml` and so on. */
export const EVERY_REPORTER = [
  'pretty',
  'tap=out.tap',
  'junit=out.xml',
  'json=out.json',
  'github=out.github',
  'matrix=out.md',
  'matrix=out.html',
  'badge=out.svg',
].flatMap((reporter) => ['--reporter', reporter]);

const nothing = { assertions: [], errors: [], duration: 0 };

export const block = (name, rest) => ({ name, role: 'Store', status: 'pass', ...nothing, ...rest });
export const run = (description, blocks, rest) => ({ ok: true, description, blocks, ...nothing, ...rest });
export const file = (name, runs, rest) => ({
  file: name,
  ok: true,
  runs,
  errors: [],
  warnings: [],
  output: '',
  duration: 0,
  ...rest,
});
export const saved = (files, rest) =>
  JSON.stringify({ format: 'rolecall', version: 1, ok: true, files, errors: [], duration: 0, ...rest });
