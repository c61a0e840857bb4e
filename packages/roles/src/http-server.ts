import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { role } from 'rolecall';
import { schema } from './schema.js';

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

interface Listening {
  server: Server;
  sockets: Set<Socket>;
  /** What the handler threw, until a block or the run has failed for it. */
  errors: unknown[];
}

/** By URL, which lets `url` be the role's only fixture: a consumer who changes its scope changes the server's. */
const listening = new Map<string, Listening>();

async function listen(handler: Handler): Promise<string> {
  const { createServer } = require('node:http') as typeof import('node:http');
  const sockets = new Set<Socket>();
  const errors: unknown[] = [];
  const server = createServer(async (request, response) => {
    try {
      await handler(request, response);
    } catch (error) {
      errors.push(error);
      // Without an answer the client would wait until its block timed out.
      if (!response.headersSent) response.writeHead(500, { 'content-length': 0 }).end();
      else if (!response.writableEnded) response.destroy();
    }
  });
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  listening.set(url, { server, sockets, errors });
  return url;
}

function rethrow(pending: unknown[] = []): void {
  const errors = pending.splice(0);
  if (errors.length > 1) throw new AggregateError(errors, `The handler threw ${errors.length} times.`);
  if (errors.length === 1) throw errors[0];
}

async function close(url: string): Promise<void> {
  const { server, sockets, errors } = listening.get(url)!;
  listening.delete(url);
  const closed = new Promise((resolve) => server.close(resolve));
  for (const socket of sockets) socket.destroy();
  server.closeAllConnections();
  await closed;
  rethrow(errors);
}

/**
 * Requires a request `handler`, and provides the `url` of a server for it on a free loopback port, such as
 * `http://127.0.0.1:40123`. The server lasts as long as the handler, and is closed with its connections.
 *
 * @example
 * const Hello = suite('hello').with(HttpServer).has('handler', () => (request, response) => response.end('hi'));
 * Hello.test('greets', async ({ url }, t) => t.equal(await (await fetch(url)).text(), 'hi'));
 */
export const HttpServer = role('HttpServer')
  .requires({
    handler: schema<Handler>((handler) =>
      typeof handler === 'function' ? [] : ['expected a function, (request, response) => …'],
    ),
  })
  .has(
    'url',
    (self) => {
      // This read makes the server a dependent of the handler. The later ones see a handler that a block assigned.
      void self.handler;
      return listen((request, response) => self.handler(request, response));
    },
    { eager: true, dispose: close },
  );

HttpServer.after('eachTest', (self) => {
  if (self.isBuilt('url')) rethrow(listening.get(self.url)?.errors);
});
