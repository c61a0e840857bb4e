import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';
import { block, elements, EVERY_REPORTER, file, readXml, run, saved } from './report-formats.js';

const errors = [{ phase: 'uncaught', message: 'the needle' }];
const one = ({ inBlock, inRun, inFile, inReport }) =>
  saved([file('a.test.js', [run('a', [block('x', inBlock), block('y')], inRun)], inFile)], inReport);

const PASSING = {
  'a pass': {},
  'a skip': { inBlock: { status: 'skip' } },
  'a known failure': { inBlock: { status: 'todo', reason: 'later', errors } },
  'a flaky pass': { inBlock: { attempts: [{ assertions: [], errors }] } },
  'a warning': { inFile: { warnings: ['a timer is open'] } },
};

const FAILING = {
  'an error of a block': { inBlock: { status: 'fail', errors } },
  'a block that never ran': { inBlock: { status: 'fail', reason: 'the needle' } },
  'an error of a run': { inRun: { errors } },
  'an assertion of a run': { inRun: { assertions: [{ ok: false, name: 'the needle', phase: 'teardown' }] } },
  'an error of a file': { inFile: { errors } },
  'a bail-out': { inFile: { bail: 'the needle' } },
  'an error of the command': { inReport: { errors } },
  'a block that failed with no word why': { inBlock: { status: 'fail' } },
  'a run that failed with no word why': { inRun: { ok: false } },
  'a file that failed with no word why': { inFile: { ok: false } },
  'a command that failed with no word why': { inReport: { ok: false } },
};

for (const [name, fault] of Object.entries({ ...PASSING, ...FAILING })) {
  test(`every reporter agrees with the exit code on ${name}`, async () => {
    const p = project();
    const input = one(fault);
    const { code, stdout } = await p.rolecall(['report', ...EVERY_REPORTER], { input });
    const xml = readXml(p.read('out.xml'));
    const verdicts = {
      exit: code === 0,
      pretty: stdout.trimEnd().split('\n').at(-1).startsWith('PASSED'),
      tap: parseTap(p.read('out.tap')).ok,
      junitTotals: xml.attributes.failures === '0' && xml.attributes.errors === '0',
      junitCases: !elements(xml, 'testcase').some(({ children }) =>
        children.some(({ tag }) => /^(failure|error)$/.test(tag)),
      ),
      json: JSON.parse(p.read('out.json')).ok,
      github: !p.read('out.github').includes('::error '),
      markdown: p.read('out.md').startsWith('**Passed'),
      html: p.read('out.html').includes('>Passed:<'),
      badgeWords: !readXml(p.read('out.svg')).attributes['aria-label'].includes('failed'),
      badgeColour: elements(readXml(p.read('out.svg')), 'rect')[0].attributes.fill !== '#c21f2b',
    };
    assert.deepEqual(
      Object.keys(verdicts).filter((key) => verdicts[key] !== name in PASSING),
      [],
    );
    if (name in PASSING || !input.includes('the needle')) return;
    assert.match(stdout, /the needle/);
    for (const end of ['tap', 'xml', 'json', 'github', 'md', 'html'])
      assert.match(p.read(`out.${end}`), /the needle/);
  });
}
