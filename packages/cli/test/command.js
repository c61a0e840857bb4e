// Writes test files for the command to run, and reads back what it made of them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { bin } from '../../../test/support/project.js';

export const ISOLATIONS = ['modules', 'warm', 'process', 'none'];
export const IMPORT = "import { capture, role, runMe, suite } from 'rolecall';";
export const REQUIRE = "const { capture, role, runMe, suite } = require('rolecall');";

/** A test file whose run "run" has one block, "block". `top` is on line 2, and `body` on line 4. */
export const oneBlock = (body = '', top = '', head = IMPORT) =>
  `${head}\n${top}\nconst S = suite('S');\nS.test('block', async (self, t) => { ${body}; t.pass(); });\nrunMe(S, 'run');\n`;

/** The same, in CommonJS. */
export const oneRequiringBlock = (body, top) => oneBlock(body, top, REQUIRE);

/** A line of a test file that defines `log(text)`, which appends a line to the file "log". */
export const LOG =
  "const logFile = process.cwd() + '/log', log = (text) => process.getBuiltinModule('fs').appendFileSync(logFile, text + '\\n');";
export const logged = (project) => (project.has('log') ? project.read('log').trimEnd().split('\n') : []);

/** The files of a package in node_modules. */
export const dependency = (name, code, type = 'commonjs') => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type, main: 'index.js' }),
  [`node_modules/${name}/index.js`]: code,
});

function messagesIn({ errors = [], assertions = [], runs = [], blocks = [], files = [] }) {
  const failed = assertions.filter(({ ok }) => !ok);
  return [
    ...[...errors, ...failed].map(({ message, name }) => message ?? name),
    ...[...files, ...runs, ...blocks].flatMap(messagesIn),
  ];
}

/** Every failure's message in a report or a part of one. */
export const failures = (part) => messagesIn(part).join('\n');

let reports = 0;

/** Starts the command with a JSON report beside whatever `args` ask for. */
export function launch(project, args = [], { node = process.execPath, nodeFlags = [], ...options } = {}) {
  const path = project.path(`.report-${reports++}.json`);
  const started = project.start(node, [...nodeFlags, bin, ...args, `--reporter=json=${path}`], options);
  const results = async () => {
    const ended = await started.done;
    const text = readFileSync(path, 'utf8');
    assert.notEqual(text, '', `no report (${ended.code ?? ended.signal}): ${ended.output}`);
    const report = JSON.parse(text);
    assert.equal(report.ok, ended.code === 0, `the exit code and the report disagree: ${ended.output}`);
    const file = (name) => report.files.find((each) => each.file === name) ?? assert.fail(`no ${name}`);
    const blocks = report.files.flatMap(({ runs }) =>
      runs.flatMap((run) => run.blocks.map((block) => `${block.status} ${run.description} > ${block.name}`)),
    );
    return { ...ended, report, file, blocks, names: report.files.map((each) => each.file) };
  };
  return { ...started, results };
}

/** Runs the command to its end, and checks that its exit code agrees with its report. */
export const results = (project, args, options) => launch(project, args, options).results();

/** Checks that the command passed, with this many blocks. */
export function assertPassed({ code, report, blocks }, count) {
  const problems = [
    report.errors,
    ...report.files.map((file) => (file.ok ? [] : [file.file, failures(file)])),
  ];
  assert.deepEqual(problems.flat(), []);
  assert.deepEqual([code, blocks.filter((block) => block.startsWith('pass')).length], [0, count]);
}

/** A zombie has ended, though it takes signals until something reaps it. */
export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
