import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { skip } from 'rolecall';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a Redis that listens on loopback and writes no file. Skips the run if Redis is not installed. */
export async function startRedis() {
  const port = await freePort();
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  await once(server, 'spawn').catch((error) => {
    if (error.code === 'ENOENT') skip('redis-server is not on PATH');
    throw error;
  });

  // For a process that ends without disposing of its fixtures, as by process.exit().
  process.once('exit', () => server.kill());
  const closed = once(server, 'close');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        log += text;
        if (log.includes('Ready to accept connections')) resolve();
      });
    }
    closed.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
  });

  return {
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      server.kill();
      await closed;
    },
  };
}
