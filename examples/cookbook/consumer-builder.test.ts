// A role that leaves a builder to its consumer. Its own fixture follows the scope that the consumer chose.
import { parse, stringify } from 'node:querystring';
import { role, runMe, suite } from 'rolecall';
import { z } from 'zod';

interface Codec {
  encode(record: Record<string, string>): string;
  decode(text: string): unknown;
}

const CodecBehaviour = role('Codec')
  .requires({ codec: z.custom<Codec>() })
  .has('encoded', (self) => self.codec.encode({ city: 'São Paulo' }));

CodecBehaviour.test('decodes what it encoded', ({ codec, encoded }, t) => {
  t.match(codec.decode(encoded), { city: 'São Paulo' }, 'same record');
});

runMe(
  suite('querystring')
    .with(CodecBehaviour)
    .has('codec', () => ({ encode: (record) => stringify(record), decode: (text) => parse(text) })),
);
