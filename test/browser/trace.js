import { appendFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';

/** Middleware that adds what a page posts to /trace to the file `trace`, as a test on Node would write it. */
export async function recordTrace(request, response, next) {
  if (request.url !== '/trace') return next();
  appendFileSync('trace', `${await text(request)}\n`);
  response.end();
}
