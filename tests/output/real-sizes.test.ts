/** Label sheets and receipts, measured in their PDFs. */
import { expect, test } from 'vitest';
import { exported, poppler } from './printing';

const mm = (points) => Math.round(((points * 25.4) / 72) * 100) / 100;

/** The size of each page, and where each of its words starts and ends, in millimetres. */
async function measured(source) {
  const { bytes, problems } = await exported(source, 'pdf');
  expect(problems()).toEqual([]);
  const pages = poppler('pdftotext', bytes, '-bbox').split('<page ').slice(1);
  return pages.map((page) => ({
    size: /width="(.+?)" height="(.+?)"/.exec(page).slice(1).map(mm),
    words: Array.from(
      page.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.+?)</g),
      (found) => {
        const [left, top, right, bottom] = found.slice(1, 5).map(mm);
        return { left, right, middle: (top + bottom) / 2, text: found[5] };
      },
    ),
  }));
}

const distinct = (numbers) =>
  [...new Set(numbers.map((each) => Math.round(each * 10) / 10))].sort((a, b) => a - b);
const steps = (first, step, count) =>
  Array.from({ length: count }, (_, at) => expect.closeTo(first + at * step, 0.7));
const named = ({ words }, text) => words.filter((word) => word.text === text);

/** A4 with 3 by 7 labels of 63.5 by 36 mm, gaps of 2.5 and 4 mm, and margins of 7 and 10.5 mm. Text starts 1 mm in. */
const SHEET = `[Report: L]\nForm: L\n[Form: L]\nParts: L\nWidth: 210 mms\nHeight: 297 mms
Space Top: 10.5 mms\nSpace Bottom: 10.5 mms\nSpace Left: 7 mms\nSpace Right: 5 mms\n[Field: Tag]\nSet As: "Tag"
[Field: Long]\nSet As: "A name that is much too long for one small label to hold"\n[Line: Tag]\nFields: Tag\n[Line: Long]\nFields: Long\n`;
const COLUMNS = `${SHEET}[Part: L]\nParts: A, B, C\n[Part: B]\nUse: A\n[Part: C]\nUse: A
[Part: A]\nLines: Label\nRepeat: Label\nSet: 9\nScroll: Vertical\nWidth: 6.6 cms\nSpace Right: 2.5 mms\n`;
const SIZE = 'Height: 36 mms\nSpace Bottom: 4 mms\n';
const MORE = Array.from({ length: 7 }, (_, at) => `M${at}`);
const CROWDED = `Lines: Tag, ${MORE.join(', ')}\n${SIZE}${MORE.map((name) => `[Line: ${name}]\nUse: Long\n`).join('')}`;

test.for([
  [
    'repeated fields',
    `${SHEET}[Part: L]\nLines: Label\nRepeat: Label\nSet: 9\nScroll: Vertical
[Line: Label]\nFields: Tag\nRepeat: Tag\nSet: 3\n${SIZE}[#Field: Tag]\nWidth: 66 mms\nSpace Right: 2.5 mms`,
  ],
  ['lines within a line', `${COLUMNS}[Line: Label]\nLines: Tag, Long\n${SIZE}`],
  ['more lines than fit', `${COLUMNS}[Line: Label]\n${CROWDED}`],
])('a sheet of labels made of %s keeps its pitch and its gaps', async ([, source]) => {
  const [first, second, third] = await measured(source);
  const tags = named(first, 'Tag');
  expect([first.size, tags.length, named(second, 'Tag').length, third]).toEqual([
    [210, 297],
    21,
    6,
    undefined,
  ]);
  expect(distinct(tags.map(({ left }) => left))).toEqual([8, 74, 140]);
  const rows = distinct(tags.map(({ middle }) => middle));
  expect(rows).toEqual(steps(rows[0], 40, 7));
  expect(distinct(named(second, 'Tag').map(({ middle }) => middle))).toEqual(rows.slice(0, 2));
  for (const { left, right, middle } of first.words) {
    expect(right).toBeLessThan(7 + 66 * Math.floor((left - 7) / 66) + 63.5);
    expect((middle - 10.5) % 40).toBeLessThan(36);
  }
});

test('a part keeps its height when its lines are a little too many', async () => {
  const [page] = await measured(
    `${SHEET}[Part: L]\nParts: A, B\nVertical: Yes\n[Part: B]\nUse: A\n[Part: A]\n${CROWDED}`,
  );
  const [first, second] = named(page, 'Tag');
  expect(second.middle - first.middle).toBeCloseTo(40, 1);
});

test('a form that is one label takes one page of its own size', async () => {
  const pages =
    await measured(`${SHEET.replace(/Width: 210.*?(?=\[Field)/s, 'Width: 2 inches\nHeight: 1.4 inches\n')}
[#Report: L]\nPrint Set: SVPaperSize: "2 x 1.4 inches"\n[Part: L]\n${CROWDED.replace(SIZE, '')}`);
  expect(pages.map(({ size }) => size)).toEqual([[50.8, 35.56]]);
  expect(named(pages[0], 'Tag')[0].left).toBe(1);
});

test('fields in real units take the margins before they are scaled', async () => {
  const [page] = await measured(`[Report: L]\nForm: L\n[Form: L]\nParts: L\n[Part: L]\nLines: L
[Line: L]\nFields: Tag\nRepeat: Tag\nSet: 4\n[Field: Tag]\nSet As: "Tag"\nWidth: 50 mms`);
  expect(page.words.map(({ left }) => left)).toEqual([6, 56, 106, 156]);
});

const receipt = (
  count,
) => `[Report: R]\nForm: R\nPrint Set: SVPaperSize: "80 mm"\n[Form: R]\nParts: R\nWidth: 72 mms
[Part: R]\nLines: Shop, Item\nRepeat: Item\nSet: ${count}\nScroll: Vertical\n[Line: Shop]\nFields: Shop\nHeight: 8 mms
[Field: Shop]\nSet As: "Open on every day of the week from nine until nine"
[Line: Item]\nFields: Item\nRight Fields: Count, Worth\nHeight: 5 mms\n[Field: Item]\nSet As: "Rice"\nWidth: 30\nFull Width: Yes
[Field: Count]\nSet As: 2\nWidth: 20 mms\n[Field: Worth]\nType: Amount\nSet As: 123456.5\nWidth: 30 mms`;

test.for([3, 80])('an 80 mm receipt of %i items is one page, cut after its last line', async (count) => {
  const [page, second] = await measured(receipt(count));
  expect([page.size, second]).toEqual([[80, 4 + 8 + 5 * count + 4], undefined]);
  const edges = (text, side) => distinct(named(page, text).map((word) => word[side]));
  expect([edges('Rice', 'left'), edges('2', 'right'), edges('1,23,456.50', 'right')]).toEqual([
    [5],
    [45],
    [75],
  ]);
  expect(Math.max(...page.words.map(({ right }) => right))).toBeLessThan(76);
});

test('a form that is wider than its paper is scaled, with a warning', async () => {
  const { problems } = await exported(`${receipt(1)}\n[#Form: R]\nWidth: 100 mms`, 'pdf');
  expect(problems()).toEqual([
    expect.stringContaining('page-scaled: Form "R" is wider than the paper, so it is printed at 80%'),
  ]);
});
