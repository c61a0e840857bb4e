import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Statement } from '@babel/types';

/** Parses as Istanbul does, so that every location is the same as there. */
export function parseSource(file: string, text: string): File {
  const language: ParserPlugin[] = /\.[cm]?ts$/.test(file)
    ? ['typescript']
    : file.endsWith('.tsx')
      ? ['typescript', 'jsx']
      : ['jsx'];
  const withDecorators = (decorators: ParserPlugin): File =>
    parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      plugins: [...language, decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    });
  try {
    return withDecorators('decorators');
  } catch {
    return withDecorators('decorators-legacy');
  }
}

/** Whether nothing of these would be left to run. */
export function hasOnlyTypes(statements: readonly Statement[]): boolean {
  return statements.every((statement) => {
    if (statement.type === 'ImportDeclaration') return statement.specifiers.length > 0;
    if ('exportKind' in statement && statement.exportKind === 'type') return true;
    if (statement.type === 'ExportNamedDeclaration' && !statement.declaration)
      return statement.specifiers.every((each) => 'exportKind' in each && each.exportKind === 'type');
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'TSModuleDeclaration' && node.body?.type === 'TSModuleBlock' && !node.declare)
      return hasOnlyTypes(node.body.body);
    return (
      /^(TSInterface|TSTypeAlias|TSDeclare|Empty)/.test(node.type) || ('declare' in node && node.declare)
    );
  });
}
