import { readFileSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sources } from '../interface.js';

const INSTALLED_COPY = /[\\/]node_modules[\\/]rolecall[\\/]dist$/;
const HOST = /[\\/]node_modules[\\/](@vitest|vitest|jest-circus|jest-runner|jest-runtime|mocha)[\\/]/;

export const sources: Sources = {
  fileOf(name) {
    try {
      const file = name.startsWith('file:///') ? fileURLToPath(name) : name;
      return isAbsolute(file) ? file : undefined;
    } catch {
      return undefined;
    }
  },

  isInternal({ file }) {
    const folder = dirname(file);
    return folder === __dirname || INSTALLED_COPY.test(folder) || HOST.test(file);
  },

  read(file) {
    try {
      return readFileSync(file, 'utf8');
    } catch {
      return undefined;
    }
  },
};
