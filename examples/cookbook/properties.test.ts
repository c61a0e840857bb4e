import fc from 'fast-check';
import { quietly, runMe, suite } from 'rolecall';

const Encoding = suite('properties');

Encoding.test('decodes what it encoded', () =>
  fc.assert(
    fc.asyncProperty(fc.string(), (text) =>
      quietly((t) => t.equal(decodeURIComponent(encodeURIComponent(text)), text)),
    ),
  ),
);

runMe(Encoding);
