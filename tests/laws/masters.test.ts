/** Opening a master's form and accepting it changes nothing. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demoBooks, readBooks } from '../../src/engine';
import { booksXml } from './books';
import { settings } from './harness';
import { expectAcceptingChangesNothing } from './masters';

test('on the demo company', () => {
  expect(expectAcceptingChangesNothing(demoBooks(20), 4)).toBeGreaterThan(30);
}, 60_000);

test('on generated books', () => {
  for (const text of fc.sample(booksXml, settings(1)))
    expect(expectAcceptingChangesNothing(readBooks([['books.xml', text]]), 3)).toBeGreaterThan(15);
}, 120_000);
