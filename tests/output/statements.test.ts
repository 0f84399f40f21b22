import { expect, test } from 'vitest';
import { demoBooks } from '../../src/engine';
import { printed } from './printing';

const books = demoBooks(60);
const figuresOf = (lines, name) => lines.find((line) => line.startsWith(name))?.match(/\d\.\d\d/g) ?? [];

test('both sides of a detailed Balance Sheet fit one sheet, with their inner amounts', async () => {
  const { texts } = await printed('[#Report: Balance Sheet]', { books, keys: 'Alt+F5' });
  expect(texts).toHaveLength(1);
  expect(figuresOf(texts[0], 'Total')).toHaveLength(2);
  expect(figuresOf(texts[0], "Partners' Capital")).not.toEqual([]);
});

test("a column's inner and outer amounts stay on one sheet", async () => {
  const { texts } = await printed('[#Report: Profit and Loss]', { books, keys: 'Alt+N "Quarterly" Ctrl+A' });
  const counts = (name) => texts.map((lines) => figuresOf(lines, name).length);
  expect(texts.length).toBeGreaterThan(1);
  expect(counts('Opening Stock')).toEqual(counts('Cost of Sales'));
});
