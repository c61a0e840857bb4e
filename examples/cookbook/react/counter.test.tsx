// Run it with: rolecall --setup global-jsdom/register
import { cleanup, fireEvent, render } from '@testing-library/react';
import { runMe, suite } from 'rolecall';
import { Counter } from './counter.js';

const Counting = suite('Counter').has('view', () => render(<Counter />), { scope: 'test', dispose: cleanup });

Counting.test('counts clicks', ({ view }, t) => {
  fireEvent.click(view.getByRole('button'));
  t.equal(view.getByRole('button').textContent, 'Clicks: 1');
});

Counting.test('starts from nothing', ({ view }, t) => {
  t.equal(view.getByRole('button').textContent, 'Clicks: 0');
});

runMe(Counting);
