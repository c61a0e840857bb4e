const count = (length) => Array.from({ length }, (_, index) => index);

/** A suite of roles, each with a requirement that the next one meets. Its last line has an error, as proof of checking. */
export function largeSuite(roles, fixtures, { chained = false, nested = false } = {}) {
  const declarations = count(roles).map((r) => {
    const builders = count(fixtures).map((f) =>
      f === 0 ? `.has('f${r}_0', () => 0)` : `.has('f${r}_${f}', (self) => self.f${r}_${f - 1} + 1)`,
    );
    return `export const R${r} = role('R${r}').requires({ f${(r + 1) % roles}_0: z.number() })${builders.join('\n')};
      R${r}.test('reads', (self, t) => t.equal(self.f${r}_${fixtures - 1}.toFixed(), '1'));`;
  });
  const names = count(roles).map((r) => `R${r}`);
  const nests = names.map(
    (name) => `All.nest('${name}', ${name});
    All.nest('bound ${name}', ${name}, { f${name.slice(1)}_1: (self) => self.f0_0 });`,
  );
  return `import { role, runMe, suite } from 'rolecall';
    import { z } from 'zod';
    ${declarations.join('\n')}
    export const All = suite('All').with(${names.join(chained ? ').with(' : ', ')}).has('f0_1', (self, previous) => previous() + 1);
    All.test('reads', (self, t) => t.equal(self.f${roles - 1}_${fixtures - 1}.toFixed(), '1'));
    ${nested ? nests.join('\n') : ''}
    runMe(All, { f0_0: 1 });
    runMe(All, 'wrong', { f0_0: 'one' });`;
}
