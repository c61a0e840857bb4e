import { QueueBehaviour, type Queue } from 'queue-behaviour';
import { runMe, suite } from 'rolecall';
import { readSpec } from 'rolecall/cases';

function arrayQueue(takeFrom: 'shift' | 'pop'): Queue {
  const items: string[] = [];
  return { push: (item) => void items.push(item), take: () => items[takeFrom]() };
}

const ArrayQueue = suite('ArrayQueue')
  .with(QueueBehaviour)
  .has('takeFrom', (): 'shift' | 'pop' => 'shift')
  .has('queue', async (self) => arrayQueue(self.takeFrom), { scope: 'test', eager: true });

ArrayQueue.todo('Queue: refuses an empty item', 'an array takes anything');

ArrayQueue.each(readSpec(new URL('order.spec.txt', import.meta.url)), 'spec', (self, t, { sections }) => {
  for (const item of [sections['pushed']].flat()) self.add(String(item));
  console.log('pushed', self.added);
  t.equal(self.queue.take(), sections['first']);
});

runMe(ArrayQueue);
runMe(ArrayQueue, 'a stack, by mistake', { takeFrom: 'pop' });
