import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseSpec, readSpec } from 'rolecall/cases';
import { project } from '../../../test/support/project.js';

const CLEAN = '=== café 😀\nTwo\nlines\n--- a -norm\nx\n\n--- b: y\n===\n--- c\nz\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const saved = (content) => project({ 'a.txt': content }, { link: false }).path('a.txt');

const SAME = {
  'a BOM': `\uFEFF${CLEAN}`,
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  'no last newline': CLEAN.trimEnd(),
  'UTF-16LE': utf16(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': utf16(`\uFEFF${CLEAN}`).swap16(),
  'UTF-16LE and no BOM': utf16(CLEAN),
  'UTF-16BE and no BOM': utf16(CLEAN).swap16(),
};

for (const [kind, content] of Object.entries(SAME)) {
  test(`a file with ${kind} reads as a clean one`, () =>
    assert.deepEqual(readSpec(saved(content)), parseSpec(CLEAN)));
}

const REFUSED = {
  'Latin-1': [Buffer.from('===\n--- a\ncafé', 'latin1'), ':3: This line is not valid UTF-8'],
  'UTF-32': [Buffer.from('fffe00003d000000', 'hex'), ':1: The encoding is UTF-32'],
  'UTF-16 cut short': [utf16('===\nab').subarray(0, -1), ':2: The encoding is UTF-16, but'],
  'a lone surrogate': [utf16('===\n\n\ud800\n'), ':3: The encoding is UTF-16, but'],
  'no block': ['--- a\n', ':1: There is no block'],
  nothing: ['', ':1: There is no block'],
  'an unknown filter': ['===\n\n--- a chmop\n', ':3: The section "a" has the unknown filter "chmop"'],
};

for (const [kind, [content, message]] of Object.entries(REFUSED)) {
  test(`a file with ${kind} gets an error with its path and line`, () => {
    const file = saved(content);
    assert.throws(
      () => readSpec(file),
      (error) => error.message.startsWith(file + message),
    );
  });
}

test('refuses a file above 64 MB', () => {
  const file = saved(CLEAN);
  truncateSync(file, 64 * 2 ** 20 + 1);
  assert.throws(() => readSpec(file), /a\.txt is larger than 64 MB, the limit for a spec\.\nSplit it/);
});

test('takes a file URL, also as a string, and nothing else but a path', () => {
  const url = pathToFileURL(saved(CLEAN));
  for (const source of [url, url.href]) assert.deepEqual(readSpec(source), parseSpec(CLEAN));
  for (const source of [CLEAN, new URL('data:,x'), undefined]) {
    assert.throws(() => readSpec(source), /needs a path or a file: URL/);
  }
  assert.throws(() => readSpec(new URL('none.txt', url)), /Cannot read .*none\.txt: there is no such file/);
});

test('read_file looks beside the spec', () => {
  const files = {
    'specs/a.txt': '===\n--- a read_file\nb.txt\n--- c read_file: c.txt\n',
    'specs/b.txt': 'é\n\n',
  };
  const [{ sections }] = readSpec(project(files, { link: false }).path('specs/a.txt'));
  assert.equal(sections.a, 'é\n\n');
  assert.throws(
    () => sections.c,
    /a\.txt:4: .* "read_file": Cannot read .*specs.c\.txt: there is no such file/,
  );
});
