// t.override replaces one member until its block ends. From setup, it lasts for the run.
import os from 'node:os';
import { runMe, suite } from 'rolecall';

const stamp = () => `${os.hostname()} ${new Date(Date.now()).getUTCFullYear()}`;

const Stamps = suite('stamp');

Stamps.before('setup', (self, t) => t.override(os, 'hostname', () => 'build-box'));

Stamps.test('has the host and the year', (self, t) => {
  t.override(Date, 'now', () => Date.UTC(1999, 11, 31));
  t.equal(stamp(), 'build-box 1999', 'both replaced');
});

Stamps.test('has the real clock again', (self, t) => {
  t.doesNotMatch(stamp(), /1999/, 'the year is back');
  t.match(stamp(), /^build-box /, 'the host is still replaced');
});

runMe(Stamps);
