import { mock } from 'node:test';
import { runMe, suite } from 'rolecall';

const retire = (name: string) => console.warn(`${name} is deprecated`);

const Warnings = suite('spies');

Warnings.test('warns once', (self, t) => {
  const warn = mock.fn();
  t.override(console, 'warn', warn);
  retire('v1');
  t.deepEqual(warn.mock.calls[0]?.arguments, ['v1 is deprecated']);
  t.equal(warn.mock.callCount(), 1);
});

runMe(Warnings);
