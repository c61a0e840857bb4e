import { TextDecoder } from 'node:util';

/** TAP and JSON both start with ASCII, so a zero byte gives UTF-16 away even without a byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a stream of UTF-8 or UTF-16, wherever its chunks happen to be cut. */
export async function* decode(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of source) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else if ((head = Buffer.concat([head, chunk])).length >= 2) {
      decoder = new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(head);
}
