import { TapWriter, type BlockResult } from 'rolecall/engine/results';
import { TAP_OF_FILES } from '../saved/format.js';
import { fileFailed } from './failures.js';
import { portable } from './paths.js';
import type { BuiltInReporter, BuiltInContext } from './reporter.js';

/** TAP nested as file, run, block, written as each file ends. `rolecall report` reads it back. */
export function tapReporter({ write, cwd }: BuiltInContext): BuiltInReporter {
  let buffer = '';
  const writer = new TapWriter((text) => (buffer += text));
  const flush = (): void => {
    write(buffer);
    buffer = '';
  };
  const replacer = portable(cwd);
  const relative = <T>(value: T): T => JSON.parse(JSON.stringify(value, replacer)) as T;
  const relativeBlock = (block: BlockResult): BlockResult =>
    block.status === 'pass' && !block.attempts ? block : relative(block);

  let failed = false;
  let bail: string | undefined;
  writer.header();
  writer.mark(TAP_OF_FILES);

  return {
    detailed: true,
    file(file) {
      writer.open(file.file);
      if (file.output) writer.comment(file.output.replace(/\n$/, ''));
      for (const { blocks, ...run } of file.runs)
        writer.run({ ...relative(run), blocks: blocks.map(relativeBlock) });
      for (const error of file.errors) writer.error(relative(error));
      writer.close();
      const ok = !fileFailed(file);
      const warnings = file.warnings.length > 0 ? file.warnings : undefined;
      writer.point(ok, file.file, undefined, {
        bail: file.bail,
        hint: ok ? undefined : file.hint,
        warnings,
        duration_ms: Math.round(file.duration),
      });
      failed ||= !ok;
      bail ??= file.bail;
      flush();
    },
    end({ ok, errors, seed }) {
      for (const error of errors) writer.error(relative(error));
      if (!ok && !failed && errors.length === 0)
        writer.error({ phase: 'file', message: 'The command failed.' });
      if (seed !== undefined) writer.mark(`--shuffle=${seed}`);
      // A reader stops at this line, so it waits until every file has been written.
      if (bail !== undefined) writer.bailOut(bail);
      writer.plan();
      flush();
    },
  };
}
