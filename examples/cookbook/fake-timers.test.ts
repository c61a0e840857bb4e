import { install } from '@sinonjs/fake-timers';
import { runMe, suite } from 'rolecall';

function openSession() {
  const session = { isOpen: true };
  setTimeout(() => (session.isOpen = false), 3_600_000);
  return session;
}

const Sessions = suite('fake timers').has('clock', () => install({ toNotFake: ['nextTick'] }), {
  scope: 'test',
  dispose: (clock) => clock.uninstall(),
});

Sessions.test('closes after an hour', async ({ clock }, t) => {
  const session = openSession();
  await clock.tickAsync('59:59');
  t.ok(session.isOpen);
  await clock.tickAsync('01');
  t.notOk(session.isOpen);
});

runMe(Sessions);
