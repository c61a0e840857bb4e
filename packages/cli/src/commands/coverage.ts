import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

type C8 = { Report(options: object): { run(): Promise<void> } };

/** Collects V8's coverage from the workers, and has c8 map it to the source. */
export class Coverage {
  readonly #folder = mkdtempSync(join(tmpdir(), 'rolecall-coverage-'));
  readonly variables = { NODE_V8_COVERAGE: this.#folder };

  constructor() {
    process.on('exit', () => this.#remove());
  }

  /** Writes coverage/lcov.info, and returns the table. `testFiles` are left out of both. */
  async report(testFiles: readonly string[]): Promise<string> {
    const { Report } = require('c8') as C8;
    const table = join(this.#folder, 'table.txt');
    const escaped = testFiles.map((name) => name.replace(/[()[\]{}*?!+@|\\]/g, '\\$&'));
    try {
      await Report({
        tempDirectory: this.#folder,
        reportsDirectory: this.#folder,
        reporter: ['text', 'lcovonly'],
        reporterOptions: { text: { file: 'table.txt' } },
        exclude: [...escaped, '**/*.{test,spec}.*', 'rolecall.config.*', `${__dirname}/**`],
        extension: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'],
        excludeNodeModules: true,
        omitRelative: true,
        resolve: '',
      }).run();
      mkdirSync('coverage', { recursive: true });
      copyFileSync(join(this.#folder, 'lcov.info'), resolve('coverage/lcov.info'));
      return readFileSync(table, 'utf8');
    } finally {
      this.#remove();
    }
  }

  #remove(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
