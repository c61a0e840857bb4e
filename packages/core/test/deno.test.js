import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { project, runtimes } from '../../../test/support/project.js';

const skip = !existsSync(runtimes.deno ?? '') && 'Deno is not installed';

test(
  'a failing core runMe fails under deno run, and under deno test names the entry point to use',
  { skip },
  () => {
    const dir = project({
      'a.test.js': `import { runMe, suite } from 'rolecall';
      const S = suite('S'); S.test('a', (self, t) => t.fail()); runMe(S);`,
    });
    dir.copyRolecall();
    const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DENO_DIR: dir.path('.deno') };
    const deno = (command) =>
      spawnSync(runtimes.deno, [command, '--allow-all', '--no-check', 'a.test.js'], {
        cwd: dir.path('.'),
        env,
        encoding: 'utf8',
      });
    const [plain, hosted] = [deno('run'), deno('test')];
    assert.deepEqual([plain.status, hosted.status], [1, 1]);
    assert.match(plain.stdout, /^not ok 1 - testing with S$/m);
    assert.match(hosted.stdout, /Import it from 'rolecall\/node-test'/);
  },
);
