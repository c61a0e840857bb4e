import { compile } from './compile.js';
import { isCompiled } from './compiled-files.js';
import { lexJavaScript, visibleExports } from './lexing.js';

/** The names that can be imported from a CommonJS module, in JavaScript or TypeScript. */
export function commonJsExports(file: string): string[] {
  return visibleExports(file, (each) =>
    isCompiled(each) ? compile(each, 'require').exported! : lexJavaScript(each),
  );
}
