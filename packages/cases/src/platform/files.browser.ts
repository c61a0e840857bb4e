import type * as Node from './files.js';

export const readSpecFile: typeof Node.readSpecFile = (source) => {
  throw new Error(
    `readSpec() cannot read ${String(source)}, since a browser has no files.\n` +
      'Fetch the text, or import it through the bundler (in Vite, with ?raw), and pass it to parseSpec().',
  );
};

export const readBeside: typeof Node.readBeside = (_specFile, path) => {
  throw new Error(
    `it cannot read ${path}, since a browser has no files. Put the text in the spec, or give "customFilters" a read_file of your own.`,
  );
};
