import { expect, test } from 'vitest';
import { spillOf } from './spill';

const line = (...cells) =>
  cells.map(([text, align = 'left'], at) => ({ text, value: text, align, x: at * 10, width: 10 }));

test('text runs on over blank cells, as far as a rule, and a figure does not', () => {
  const cells = line(['Closing Balance'], [''], [''], ['1,200.00', 'right']);
  expect([spillOf(cells, 0, [0]), spillOf(cells, 0, [0, 14]), spillOf(cells, 3, [])]).toEqual([20, 4, 0]);
  expect(spillOf(line(['A name'], ['A kind']), 0, [])).toBe(0);
});

test('two texts share the blank between them', () => {
  const cells = line(['A name'], [''], ['A heading', 'right']);
  expect([spillOf(cells, 0, []), spillOf(cells, 2, [])]).toEqual([5, 5]);
});
