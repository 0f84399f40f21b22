import fs from 'node:fs';
import { expect, test } from 'vitest';
import { listOf, printed } from './printing';

const named = (line, words) => `[Line: ${line}]\nUse: Sum\nLocal: Field: Label: Set As: "${words}"\n`;
const CARRIED = `[#Form: R]\nHeight: 6\n[#Part: R]\nPage Break: Out, In\n${named('Out', 'Carried')}${named('In', 'Brought')}`;

async function pagesOf(source) {
  const { texts, problems } = await printed(source);
  expect(problems()).toEqual([]);
  return texts;
}

test('a side that ends early carries its total until the other side ends', async () => {
  const sides =
    '[#Form: R]\nReplace: Parts: R: Both\n[Part: Both]\nParts: Few, R\n[Part: Few]\nUse: R\nSet: 1';
  const pages = await pagesOf(listOf(9) + CARRIED + sides);
  expect(pages.map((lines) => lines.filter((line) => !/^(Heading|Row)/.test(line)))).toEqual([
    ['Carried|10|Carried|40'],
    ['Brought|10|Brought|40', 'Carried|10|Carried|70'],
    ['Brought|10|Brought|70', 'Total|10|Total|90'],
  ]);
});

test('each repeated column carries its own total', async () => {
  const columns = '[#Line: Row]\nRepeat: Worth\nSet: 3\n[#Field: Worth]\nSet As: $$Column';
  const [first, second] = await pagesOf(listOf(5) + CARRIED + columns);
  expect([first.at(-1), second[1], second.at(-1)]).toEqual([
    'Carried|4|8|12',
    'Brought|4|8|12',
    'Total|5|10|15',
  ]);
});

const GROUP = '[#Part: R]\nReplace: Lines: Row: Group\nRepeat: Group\n[Line: Group]\n';

test.for([
  ['exploded', `${GROUP}Fields: Info Field\nExplode: Inner\n[Part: Inner]\nLines: Row\nRepeat: Row\nSet: 4`],
  [
    'fixed and exploded',
    `${GROUP}Fields: Info Field\nExplode: Inner\n[Part: Inner]\nLines: Row, Again\n[Line: Again]\nUse: Row`,
  ],
  ['inner', `${GROUP}Lines: Heading, Row, Again\n[Line: Again]\nUse: Row`],
  [
    'fixed',
    `[#Part: R]\nDelete: Repeat\nLines: A, B, C, D, E, F\n${[...'ABCDEF'].map((name) => `[Line: ${name}]\nUse: Row\n`).join('')}`,
  ],
])('of %s lines, only those that are printed are carried', async ([, lines]) => {
  const pages = await pagesOf(listOf(3) + CARRIED + lines);
  expect(pages.length).toBeGreaterThan(1);
  let sum = 0;
  pages.forEach((texts, at) => {
    if (at > 0) expect(texts).toContain(`Brought|${sum}`);
    sum += 10 * texts.filter((line) => line.startsWith('Row')).length;
    expect(texts.at(-1)).toBe(`${at < pages.length - 1 ? 'Carried' : 'Total'}|${sum}`);
  });
});

test('bottom parts go over together, with the last row, and column borders reach the end of the page', async () => {
  const signed = `[#Form: R]\nHeight: 8\nBottom Parts: Terms, Terms2\n[#Part: R]\nDelete: Bottom Lines\nCommon Border: Yes
[#Field: Worth]\nBorder: Thin Left\n[Part: Terms]\nLines: Terms\n[Part: Terms2]\nLines: Terms, Sum\n${named('Terms', 'Terms')}`;
  const { texts, pages } = await printed(listOf(5) + signed);
  expect(texts).toEqual([
    ['Heading', 'Row 1|10', 'Row 2|10', 'Row 3|10', 'Row 4|10'],
    ['Heading', 'Row 5|10', 'Terms|50', 'Terms|50', 'Total|50'],
  ]);
  const lowest = Math.max(...pages[0].marks.flatMap(({ to }) => to?.[1] ?? []));
  expect((lowest * 25.4) / 72).toBeCloseTo(10 + 8 * 4.5);
});

test('Page Break on a part that holds parts is a warning', async () => {
  const outer = '[#Form: R]\nReplace: Parts: R: Outer\n[Part: Outer]\nParts: R\nPage Break: Sum, Sum';
  const { problems } = await printed(listOf(1) + outer);
  expect(problems()).toEqual([expect.stringContaining('warning unsupported-page-break')]);
});

test("the company's logo stands at the top left of a report's first page", async () => {
  const titled = `[#Report: R]\nUse: DSP Template\nSet: SALogoPath: "C:\\Tally\\logo.png"
[#Form: R]\nUse: DSP Template\nAdd: Parts: At Beginning: DSP AccTitles`;
  const files = {
    'logo.png': fs.readFileSync(new URL('../../examples/gst-invoice/logo.png', import.meta.url)),
  };
  const { pages, problems } = await printed(listOf(70) + titled, { files });
  const images = pages.map(({ marks }) => marks.filter(({ kind }) => kind === 'image'));
  expect([problems(), images.map(({ length }) => length)]).toEqual([[], [1, 0]]);
  expect(Math.max(images[0][0].x, images[0][0].y)).toBeLessThan(30);
  const name = pages[0].marks.find(({ kind }) => kind === 'text');
  expect(name.x).toBeCloseTo(pages[0].width / 2, 0);
});
