// Any warning fails its block, unless the block expects it or the policy allows it.
import { runMe, suite } from 'rolecall';
import { FailOnWarnings, warningsFrom } from 'rolecall/roles';

function parseSize(text: string): number {
  if (text.endsWith('K')) process.emitWarning('Write kB, not K.', 'DeprecationWarning', 'SIZE_K');
  if (text.includes('.')) console.warn('Rounding %s', text);
  return Math.round(parseFloat(text) * (/(kB|K)$/.test(text) ? 1000 : 1));
}

const Sizes = suite('parseSize')
  .with(FailOnWarnings)
  .has('warningPolicy', () => ({ allowDeps: true, allow: [/^Rounding/] }));

Sizes.test('reads kB without a warning', (self, t) => t.equal(parseSize('2kB'), 2000, 'bytes'));

Sizes.test('may warn of rounding', (self, t) => t.equal(parseSize('1.5'), 2, 'bytes'));

Sizes.test('warns of the old unit', async (self, t) => {
  const warnings = await warningsFrom(() => parseSize('2K'));
  t.equal(warnings.length, 1, 'one warning');
  t.match(warnings[0], { name: 'DeprecationWarning', code: 'SIZE_K' }, 'a deprecation');
});

runMe(Sizes);
