const KINDS = ['test', 'spec'];
const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'];
const NAME = new RegExp(`\\.(${KINDS.join('|')})\\.(${EXTENSIONS.join('|')})$`);

/** What a test file is called. */
export const TEST_FILE_GLOB = `**/*.{${KINDS}}.{${EXTENSIONS}}`;

export function isTestFile(path: string | undefined): boolean {
  return NAME.test(path ?? '');
}
