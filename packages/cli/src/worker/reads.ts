import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Notes the data files that tests read, such as spec files, so that --watch can follow them. */
export function recordReads(): () => string[] {
  const paths = new Set<string>();
  const spy = (owner: object, name: string): void => {
    const original = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
    const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
      const [path] = args;
      if (typeof path === 'string') paths.add(resolve(path));
      else if (path instanceof URL && path.protocol === 'file:') paths.add(fileURLToPath(path));
      return original.apply(self, args);
    };
    Reflect.set(owner, name, new Proxy(original, { apply }));
  };
  for (const name of ['readFile', 'readFileSync', 'createReadStream', 'openSync']) spy(fs, name);
  for (const name of ['readFile', 'open']) spy(fs.promises, name);
  syncBuiltinESMExports();
  return () => {
    const taken = [...paths];
    paths.clear();
    return taken;
  };
}
