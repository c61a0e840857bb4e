// Skipping a run whose optional dependency is missing. The report says so, and why.
import { role, runMe, skip } from 'rolecall';
import { z } from 'zod';

async function optional(
  name: string,
): Promise<{ glob(pattern: string, options: object): Promise<string[]> }> {
  try {
    return await import(name);
  } catch (error) {
    if (!/Cannot find (package|module)/.test(String(error))) throw error;
    return skip(`${name} is not installed`);
  }
}

const Globbing = role('Globbing')
  .requires({ name: z.string() })
  .has('description', (self) => `globbing with ${self.name}`)
  .has('library', (self) => optional(self.name), { eager: true });

Globbing.test('finds package.json', async ({ library }, t) => {
  t.deepEqual(await library.glob('pack*.json', { cwd: import.meta.dirname }), ['package.json'], 'one match');
});

runMe(Globbing, { name: 'tinyglobby' });
runMe(Globbing, { name: 'fast-glob' });
