/** Whatever the widths, fonts and heights, a screen and its pages show every figure whole, and carry what was printed. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printed } from '../output/printing';
import { settings } from './harness';

/** Four of the widest fit the form, so that no column goes to a further sheet. */
const width = fc.oneof(
  fc.integer({ min: 2, max: 24 }),
  fc.integer({ min: 8, max: 48 }).map((size) => `${size} mms`),
);
const layouts = fc.record({
  name: width,
  worth: width,
  fills: fc.boolean(),
  columns: fc.integer({ min: 1, max: 3 }),
  count: fc.integer({ min: 1, max: 14 }),
  worthOfOne: fc.integer({ min: 1, max: 9e8 }),
  font: fc.constantFrom('', 'Arial', 'Courier New'),
  height: fc.constantFrom(0, '8 mms', '15 mms'),
  screen: fc.integer({ min: 30, max: 120 }),
});

const programOf = ({ name, worth, fills, columns, count, worthOfOne, font, height }) => `
[Report: R]\nForm: R\n[Form: R]\nParts: R\nWidth: 200 mms\nHeight: 60 mms\n[Style: S]\nFont: "${font}"
[Part: R]\nLines: Item\nRepeat: Item\nSet: ${count}\nScroll: Vertical\nTotal: Worth\nBottom Lines: Sum\nPage Break: Sum, Sum
[Line: Item]\nLines: Note, Row\nHeight: ${height}\n[Line: Note]\nFields: Who
[Line: Row]\nFields: Who, Worth\nRepeat: Worth\nSet: ${columns}
[Line: Sum]\nUse: Row\nLocal: Field: Who: Set As: "Sum"\nLocal: Field: Worth: Set As: $$Total:Worth
[Field: Who]\nSet As: "Item"\nWidth: ${name}\nFull Width: ${fills ? 'Yes' : 'No'}\nStyle: S
[Field: Worth]\nType: Number\nSet As: ${worthOfOne}\nWidth: ${worth}\nStyle: S`;

test('no figure is cut or lost, and each carried total is the sum of the rows before it', async () => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const { texts, view, problems } = await printed(programOf(layout));
    expect(problems()).toEqual([]);
    let rows = 0;
    for (const [name, ...figures] of texts.flat().map((line) => line.split('|'))) {
      if (figures.length === 0) continue;
      if (name === 'Item') rows++;
      const figure = String(layout.worthOfOne * (name === 'Sum' ? rows : 1));
      expect(figures).toEqual(Array(layout.columns).fill(figure));
    }
    expect(rows).toBe(layout.count);

    const [{ content }] = view({ width: layout.screen, height: 40 }).content.forms[0].content.leading;
    for (const { cells } of [...content.body.rows, ...content.foot]) {
      cells.slice(1).forEach((cell, at) => {
        expect(cell.width).toBeGreaterThanOrEqual(cell.text.length * 0.75);
        expect(cell.x).toBeCloseTo(cells[at].x + cells[at].width);
        expect(cell.x + cell.width).toBeLessThan(content.width + 0.01);
      });
    }
  });
  await fc.assert(property, settings(10));
});
