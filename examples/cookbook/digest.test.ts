// One role, run for three algorithms. The vectors are from RFC 1321 (MD5) and FIPS 180 (SHA-1, SHA-256).
import { createHash } from 'node:crypto';
import { role, runMe } from 'rolecall';
import { z } from 'zod';

const Digest = role('Digest')
  .requires({
    algorithm: z.enum(['md5', 'sha1', 'sha256']),
    vectors: z.record(z.string(), z.string().regex(/^[0-9a-f]+$/)),
  })
  .has('description', (self) => `the ${self.algorithm} digest`)
  .has('hash', (self) => createHash(self.algorithm), { scope: 'test' });

Digest.test('gives the published digests', ({ hash, vectors }, t) => {
  t.plan(Object.keys(vectors).length);
  for (const [message, digest] of Object.entries(vectors)) {
    t.equal(hash.copy().update(message).digest('hex'), digest, `of "${message}"`);
  }
});

Digest.test('takes a message in pieces', ({ hash, vectors }, t) => {
  t.equal(hash.update('a').update('bc').digest('hex'), vectors['abc'], 'same as in one piece');
});

runMe(Digest, {
  algorithm: 'md5',
  vectors: { '': 'd41d8cd98f00b204e9800998ecf8427e', abc: '900150983cd24fb0d6963f7d28e17f72' },
});
runMe(Digest, {
  algorithm: 'sha1',
  vectors: {
    '': 'da39a3ee5e6b4b0d3255bfef95601890afd80709',
    abc: 'a9993e364706816aba3e25717850c26c9cd0d89d',
  },
});
runMe(Digest, {
  algorithm: 'sha256',
  vectors: {
    '': 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855',
    abc: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
  },
});
