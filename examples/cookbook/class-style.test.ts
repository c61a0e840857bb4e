// An abstract base with tests, and two subclasses that inherit them and override a method and a fixture.
import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import { role, runMe } from 'rolecall';

abstract class Compression extends role('Compression').has('sample', () => Buffer.from('ab'.repeat(500))) {
  abstract pack(data: Buffer): Buffer;

  unpack(data: Buffer): Buffer {
    return inflateSync(data);
  }

  static {
    this.test('shrinks the sample', (self, t) =>
      t.ok(self.pack(self.sample).length < self.sample.length, 'smaller'),
    );
    this.test('restores the sample', (self, t) =>
      t.deepEqual(self.unpack(self.pack(self.sample)), self.sample, 'same bytes'),
    );
  }
}

class Deflate extends Compression.has('sample', () => Buffer.alloc(4096)) {
  pack(data: Buffer): Buffer {
    return deflateSync(data);
  }
}

class Gzip extends Compression.has('sample', (self, previous) => Buffer.concat([previous(), previous()])) {
  pack(data: Buffer): Buffer {
    return gzipSync(data);
  }

  override unpack(data: Buffer): Buffer {
    return gunzipSync(data);
  }

  static {
    this.test('starts with the magic number', (self, t) =>
      t.equal(self.pack(self.sample).readUInt16BE(), 0x1f8b, '1f 8b'),
    );
  }
}

runMe(Deflate);
runMe(Gzip);
