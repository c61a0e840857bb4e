// An argument takes the place of a lazy fixture, so the slow real thing is never built.
import { createSign, createVerify, generateKeyPairSync } from 'node:crypto';
import { runMe, suite } from 'rolecall';

let slowBuilds = 0;

const Signing = suite('Signing').has('keys', () => {
  slowBuilds++;
  return generateKeyPairSync('rsa', { modulusLength: 8192 });
});

Signing.test('verifies its own signature', ({ keys }, t) => {
  const signature = createSign('sha256').update('message').sign(keys.privateKey);
  t.ok(createVerify('sha256').update('message').verify(keys.publicKey, signature), 'the same message');
  t.notOk(createVerify('sha256').update('massage').verify(keys.publicKey, signature), 'another message');
});

Signing.after('teardown', (self, t) => t.equal(slowBuilds, 0, 'no 8192-bit key was made'));

runMe(Signing, 'signing with a quick key', { keys: generateKeyPairSync('ec', { namedCurve: 'P-256' }) });
