import { runMe, suite } from 'rolecall';

class Outbox {
  readonly sent: string[] = [];

  post(letter: string): void {
    setTimeout(() => this.sent.push(letter), 50);
  }
}

const Mail = suite('waiting').has('outbox', () => new Outbox());

Mail.test('sends in the background', async ({ outbox }, t) => {
  outbox.post('hello');
  await t.eventually((t) => t.deepEqual(outbox.sent, ['hello']));
});

runMe(Mail);
