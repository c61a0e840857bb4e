import type { BlockResult, RunResult } from 'rolecall/engine/results';
import type { FileReport } from '../results/report.js';
import { markup, oneLine, readable } from '../visible.js';
import { distinctNames } from './distinct-names.js';
import { describeAll, headline, hintText } from './failure-text.js';
import {
  failuresIn,
  type ShownFailure,
  blockFailures,
  commandFailures,
  fileFailures,
  runFailures,
} from './failures.js';
import type { BuiltInReporter, BuiltInContext } from './reporter.js';

type Attributes = Record<string, string | number | undefined>;

interface Case {
  name: string;
  duration: number;
  verdict?: 'failures' | 'errors' | 'skipped';
  children: string[];
}

const attributes = (all: Attributes): string =>
  Object.entries(all)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${markup(oneLine(String(value)))}"`))
    .join('');

const element = (tag: string, all: Attributes, content = ''): string =>
  content ? `<${tag}${attributes(all)}>${content}</${tag}>` : `<${tag}${attributes(all)}/>`;

const nested = (children: string[], indent: string): string =>
  children.length > 0 ? `${children.map((child) => `\n${indent}  ${child}`).join('')}\n${indent}` : '';

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

const printed = (tag: string, text = ''): string[] =>
  text ? [element(tag, {}, markup(readable(text)))] : [];

const summary = ([first]: ShownFailure[]): Attributes => ({
  message: first && headline(first),
  type: first?.name ?? 'failure',
});

function counts(cases: Case[]): Attributes {
  const totals = { tests: cases.length, failures: 0, errors: 0, skipped: 0 };
  for (const { verdict } of cases) if (verdict) totals[verdict]++;
  return totals;
}

function blockCase(name: string, block: BlockResult, cwd: string, hint: string): Case {
  const result: Case = { name, duration: block.duration, children: [] };
  if (block.status === 'fail') {
    const found = blockFailures(block);
    result.verdict = 'failures';
    result.children.push(element('failure', summary(found), markup(describeAll(found, cwd) + hint)));
  } else if (block.status !== 'pass') {
    const words = block.status === 'todo' ? ['Known failure', block.reason] : [block.reason];
    result.verdict = 'skipped';
    result.children.push(element('skipped', { message: words.filter(Boolean).join(': ') }));
  }
  // Maven Surefire's elements for retries, which leave the verdict alone in readers that do not know them.
  for (const attempt of result.verdict === 'skipped' ? [] : (block.attempts ?? [])) {
    const found = failuresIn(attempt);
    const trace = element('stackTrace', {}, markup(describeAll(found, cwd)));
    result.children.push(element(result.verdict ? 'rerunFailure' : 'flakyFailure', summary(found), trace));
  }
  result.children.push(...printed('system-out', block.output));
  return result;
}

/** CI services look only at test cases, so an error outside any block must become one. */
function errorCases(name: string, found: ShownFailure[], cwd: string, hint = ''): Case[] {
  if (found.length === 0) return [];
  const children = [element('error', summary(found), markup(describeAll(found, cwd) + hint))];
  return [{ name, duration: 0, verdict: 'errors', children }];
}

function runCases(file: FileReport, run: RunResult, cwd: string): Case[] {
  const prefix = run.description === file.file ? '' : `${run.description} > `;
  return [
    ...run.blocks.map((block) => blockCase(prefix + block.name, block, cwd, hintText(file))),
    ...errorCases(`${prefix}(outside any block)`, runFailures(run), cwd, hintText(file)),
  ];
}

function suite(name: string, cases: Case[], file?: FileReport): string {
  // Some services keep only one of the cases that share a class name and a name.
  const distinct = distinctNames();
  const children = cases.map((item) =>
    element(
      'testcase',
      { classname: name, name: distinct(oneLine(item.name)), file: file?.file, time: seconds(item.duration) },
      nested(item.children, '    '),
    ),
  );
  if (file) {
    children.push(
      ...printed('system-out', file.output + file.runs.map((run) => run.output ?? '').join('')),
      ...printed('system-err', file.warnings.join('\n')),
    );
  }
  const all = { name, ...counts(cases), time: seconds(file?.duration ?? 0) };
  return `  ${element('testsuite', all, nested(children, '  '))}\n`;
}

/** A suite for each file, and a case for each block. */
export function junitReporter({ write, cwd }: BuiltInContext): BuiltInReporter {
  return {
    detailed: false,
    end(report) {
      const files = report.files.map((file) => [
        ...file.runs.flatMap((run) => runCases(file, run, cwd)),
        ...errorCases('(outside any run)', fileFailures(file), cwd, hintText(file)),
      ]);
      const own = errorCases('(outside any file)', commandFailures(report), cwd);
      // Jenkins's schema allows `skipped` on a suite but not on the root.
      const totals = { ...counts([...files.flat(), ...own]), skipped: undefined };
      const all = { name: 'rolecall', ...totals, time: seconds(report.duration) };
      write(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(all)}>\n`);
      report.files.forEach((file, index) => write(suite(file.file, files[index] ?? [], file)));
      if (own.length > 0) write(suite('rolecall', own));
      write('</testsuites>\n');
    },
  };
}
