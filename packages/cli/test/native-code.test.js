// Files that reach below Node's modules: to its bindings, or to an addon that uses V8 directly.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { project, root, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { assertPassed, failures, IMPORT, ISOLATIONS, results } from './command.js';
import { inTurn } from './support/in-turn.js';

const MOCKED = `${IMPORT} import fs from 'node:fs'; import { promisify } from 'node:util'; import mock from 'mock-fs';
  export const S = suite('S');
  const real = await promisify(fs.readFile)('package.json', 'utf8');
  S.before('setup', () => mock({ 'a.txt': 'mocked' }));
  S.test('reads', (self, t) => { console.log('printed'); t.deepEqual([real[0], fs.readFileSync('a.txt', 'utf8')], ['{', 'mocked']); });
  S.test('differs', (self, t) => t.deepEqual({ a: 1 }, { a: 2 }));`;

function withMockFs(files) {
  const p = project(files);
  symlinkSync(join(root, 'test/stateful/node_modules/mock-fs'), p.path('node_modules/mock-fs'));
  return p;
}

for (const isolation of ISOLATIONS)
  test(`results and diffs come through while mock-fs is on, under ${isolation}`, async () => {
    const text = `${MOCKED} S.after('teardown', () => mock.restore());`;
    const p = withMockFs({ 'a.test.js': text, 'b.test.js': text });
    const { blocks, file } = await results(p, ['-j1', `--isolation=${isolation}`]);
    assert.deepEqual(
      blocks.map((block) => block.slice(0, 4)),
      ['pass', 'fail', 'pass', 'fail'],
    );
    assert.match(JSON.stringify(file('a.test.js').runs[0].blocks[1].assertions[0].diff), /a: 2/);
  });

test('mock-fs that is left on does not reach the next file', async () => {
  const next = `${IMPORT} import fs from 'node:fs'; import { promisify } from 'node:util';
    export const S = suite('S');
    S.test('reads', async (self, t) => t.match(await promisify(fs.readFile)('package.json', 'utf8'), /module/));`;
  const { file } = await results(withMockFs({ 'a.test.js': MOCKED, 'b.test.js': next }), ['-j1']);
  assert.equal(file('a.test.js').runs[0].blocks[0].status, 'pass');
  assert.deepEqual([failures(file('b.test.js')), file('b.test.js').ok], ['', true]);
});

/** Its getter, like those of NAN's addons, takes for granted that it is read on an instance. */
const ADDON = `#include <node.h>
#include <cstdlib>
using namespace v8;
NODE_MODULE_INIT() {
  Isolate* isolate = context->GetIsolate();
  auto name = [&](const char* text) { return String::NewFromUtf8(isolate, text).ToLocalChecked(); };
  Local<FunctionTemplate> Canvas = FunctionTemplate::New(isolate);
  Canvas->InstanceTemplate()->SetInternalFieldCount(1);
  Canvas->PrototypeTemplate()->SetAccessor(name("width"), [](Local<String>, const PropertyCallbackInfo<Value>& info) {
    if (info.This()->InternalFieldCount() == 0) std::abort();
    info.GetReturnValue().Set(300);
  });
  exports->Set(context, name("Canvas"), Canvas->GetFunction(context).ToLocalChecked()).Check();
}`;

const node = runtimes.node20oldest;

test("an addon's accessors are not read on its prototypes", { skip: unlessInstalled(node) }, async () => {
  const built = project({ 'addon.cc': ADDON });
  const headers = join(dirname(node), '../include/node');
  const flags = ['-std=c++17', '-shared', '-fPIC', '-I', headers];
  const { code, output } = await built.run('g++', [...flags, '-o', 'addon.node', 'addon.cc']);
  assert.equal(code, 0, output);
  const step = [
    't.deepEqual([new Canvas().width, Canvas.prototype.added], [300, undefined]); Canvas.prototype.added = 1',
    `const { Canvas } = process.getBuiltinModule('module').createRequire(import.meta.url)(${JSON.stringify(built.path('addon.node'))});`,
  ];
  const ended = await inTurn([step, step], { node });
  assertPassed(ended, 2);
  assert.deepEqual(ended.processes, [0, 0]);
});
