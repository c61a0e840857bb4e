// Times whole commands.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** GNU time reports the CPU time and the largest resident size of a command and the children that it waited for. */
const TIME = existsSync('/usr/bin/time') && process.platform === 'linux' ? '/usr/bin/time' : undefined;

/** Nothing else is passed on. NODE_EXTRA_CA_CERTS alone would add about 60 ms to each Node 20 process. */
const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1' };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs a job `{ cwd, command, prepare?, passed?, tests? }` once, and throws unless every test really ran. */
function once({ cwd, command, prepare, passed, tests }) {
  prepare?.();
  const [log, memory] = [join(cwd, 'output.log'), join(cwd, 'memory.log')];
  const [program, ...args] = TIME ? [TIME, '-f', '%M %U %S', '-o', memory, ...command] : command;
  const fd = openSync(log, 'w');
  const started = performance.now();
  const { status } = spawnSync(program, args, { cwd, env, stdio: ['ignore', fd, fd] });
  const seconds = (performance.now() - started) / 1000;
  closeSync(fd);

  const output = readFileSync(log, 'utf8');
  const counted = passed && Number(passed.exec(output)?.[1].replaceAll(',', ''));
  if (status !== 0 || counted !== tests) {
    throw new Error(
      `${command.join(' ')} exited with ${status}, and passed ${counted} of ${tests}:\n${output.slice(-2000)}`,
    );
  }
  const [kilobytes, user, system] = TIME ? readFileSync(memory, 'utf8').split(' ').map(Number) : [];
  return { seconds, megabytes: kilobytes / 1024, cpu: user + system };
}

/** A slow job is timed fewer times, or the whole would take an hour. Its noise is small beside its ratio. */
const roundsFor = (seconds) => (seconds > 20 ? 1 : seconds > 6 ? 3 : Infinity);

/** Warms each job's caches, then runs the jobs in turn, so that a drift in the machine's speed touches all alike. */
export function compare(jobs, rounds) {
  const entries = Object.entries(jobs).map(([name, job]) => ({
    name,
    job,
    most: roundsFor(once(job).seconds),
    samples: [],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { job, most, samples } of entries) if (round < most) samples.push(once(job));
  }
  return Object.fromEntries(
    entries.map(({ name, samples }) => [
      name,
      {
        seconds: median(samples.map(({ seconds }) => seconds)),
        cpu: median(samples.map(({ cpu }) => cpu)),
        megabytes: Math.max(...samples.map(({ megabytes }) => megabytes)),
      },
    ]),
  );
}
