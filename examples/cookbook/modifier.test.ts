// A modifier on one method: the consumer changes how a role's helper works, and keeps the role's blocks.
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { role, runMe, suite } from 'rolecall';

class RoundTrip extends role('RoundTrip') {
  send(text: string): string {
    return brotliDecompressSync(brotliCompressSync(text)).toString();
  }

  static {
    this.test('keeps accents', (self, t) => t.equal(self.send('café'), 'café', 'same text'));
  }
}

const Padded = suite('a padded round trip').with(RoundTrip);

Padded.around('send', (self, original, text) => original(text.padEnd(100_000)).trimEnd());

runMe(Padded);
