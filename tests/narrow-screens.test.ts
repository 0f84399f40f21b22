import { expect, test } from 'vitest';
import { start } from './project';

/** A list with a date, a name, a kind and two amounts, which is 92 characters wide. Its heading is a part of its own. */
const LIST = `[Report: R]\nForm: R\n[Form: R]\nParts: Head, R\n[Part: Head]\nLines: Head
[Part: R]\nLines: R\nRepeat: R\nSet: 2\nScroll: Vertical
[Line: R]\nFields: Day, Who\nRight Fields: Kind, In, Out\n[Line: Head]\nFields: Blank, Who\nRight Fields: Kind, Both
[Field: Day]\nType: Date\nSet As: "28-Apr-2025"\nWidth: 10\n[Field: Blank]\nWidth: 10
[Field: Who]\nSet As: "A name"\nWidth: 30\nFull Width: Yes\n[Field: Kind]\nSet As: "A kind"\nWidth: 20
[Field: In]\nType: Amount\nSet As: 123456789\nWidth: 16\n[Field: Out]\nUse: In\nSet As: 5
[Field: Both]\nSet As: "Amounts"\nWidth: 32\n`;

function partsAt(width, source) {
  const { session, view } = start({ 'a.tdl': source });
  session.open();
  return view({ width, height: 9 }).content.forms[0].content.leading;
}
const cellsOf = ({ content }) => content.body.rows[0].cells;
const widthsOf = (part) => cellsOf(part).map(({ width }) => Math.round(width));

test('text and blank room give way, and a figure keeps the width that it needs', () => {
  const widths = [92, 82, 70, 53].map((width) => widthsOf(partsAt(width, LIST)[1]));
  expect(widths).toEqual([
    [10, 30, 20, 16, 16],
    [10, 20, 20, 16, 16],
    [10, 20, 14, 15, 11],
    [10, 12, 9, 14, 8],
  ]);
});

test.for([75, 60, 53, 44])('at %i a heading in another part keeps to the columns that it spans', (width) => {
  const [[, , kind, both], [, , under, first, second]] = partsAt(width, LIST).map(cellsOf);
  expect(kind.x).toBeCloseTo(under.x);
  expect(both.x).toBeCloseTo(first.x);
  expect(both.width).toBeCloseTo(first.width + second.width);
});

test('text shrinks to a few letters, and figures narrow a little, before any goes off the screen', () => {
  const [, part] = partsAt(40, LIST);
  expect(part.content.width).toBe(40);
  expect(widthsOf(part)).toEqual([9, 9, 6, 11, 6]);
});

test('a part scrolls when that is not enough, and is not squeezed if it says that it scrolls sideways', () => {
  expect(partsAt(26, LIST)[1].content.width).toBeGreaterThan(50);
  expect(widthsOf(partsAt(70, `${LIST}[#Part: R]\nScroll: Both`)[1])).toEqual([10, 21, 20, 16, 16]);
});

test('a field grows for a figure that is far too long for it, and not for text', () => {
  const [, , kind, figure] = widthsOf(
    partsAt(99, `${LIST}[#Field: In]\nWidth: 4\n[#Field: Kind]\nWidth: 2`)[1],
  );
  expect([kind, figure]).toEqual([2, 11]);
});

test('the sides of a statement are stacked when they do not fit, if each has its heading', () => {
  const sides = `${LIST}[#Form: R]\nDelete: Parts: Head\nReplace: Parts: R: Sides\nWidth: 100% Page\n[Part: Sides]\nParts: R, Other\n[Part: Other]\nUse: R\n`;
  const headed = `${sides}[#Part: R]\nAdd: Lines: At Beginning: Head`;
  const isStacked = (width, source) => partsAt(width, source)[0].content.vertical;
  expect([isStacked(110, headed), isStacked(90, headed), isStacked(90, sides)]).toEqual([false, true, false]);
});

test('a figure in text that wraps is not divided between lines', () => {
  const source = `${LIST}[#Field: Kind]\nWidth: 8\nLines: 0\nSet As: "Owes 12,34,56,789.00 now"`;
  expect(cellsOf(partsAt(99, source)[1])[2].wrapped).toEqual(['Owes', '12,34,56,789.00', 'now']);
});

test('a column that grows takes with it a total whose fields are nested otherwise', () => {
  const nested = `${LIST}[#Part: R]\nBottom Lines: Sum\n[Line: Sum]\nFields: Blank, Who\nRight Fields: Sums
[Field: Sums]\nFields: Kind, In, Out\n[#Line: R]\nLocal: Field: Out: Set As: 1234567890123\n[#Field: Out]\nWidth: 6`;
  const [, part] = partsAt(120, nested);
  const edges = (cells) => cells.map(({ x }) => x);
  expect(edges(part.content.foot[0].cells)).toEqual(edges(cellsOf(part)));
});
