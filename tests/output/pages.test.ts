import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listOf, printed } from './printing';

/** A form with room for six lines. */
const SHORT = '[#Form: R]\nHeight: 6\n';
const rows = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => `Row ${from + at}|10`);
const named = (line, words) => `[Line: ${line}]\nUse: Sum\nLocal: Field: Label: Set As: ${words}\n`;
const CARRIED = `${named('Out', '"To " + $$String:($$PageNo + 1)')}${named('In', '"On " + $$String:$$PageNo')}`;
const LINE_BREAK = `${SHORT}[#Part: R]\nPage Break: Out, In\n${CARRIED}`;
const textMarks = ({ marks }) => marks.filter(({ kind }) => kind === 'text');

async function pagesOf(source, options) {
  const { texts, problems } = await printed(source, options);
  expect(problems()).toEqual([]);
  return texts;
}

describe('a long table', () => {
  test('with no rows has one page', async () => {
    expect(await pagesOf(listOf(0) + LINE_BREAK)).toEqual([['Heading', 'Total|0']]);
  });

  test('that fits exactly has no spare page, and no page break', async () => {
    expect(await pagesOf(listOf(4) + LINE_BREAK)).toEqual([['Heading', ...rows(1, 4), 'Total|40']]);
  });

  test('with one row over repeats its heading and carries its total', async () => {
    expect(await pagesOf(listOf(5) + LINE_BREAK)).toEqual([
      ['Heading', ...rows(1, 4), 'To 2|40'],
      ['Heading', 'On 2|40', 'Row 5|10', 'Total|50'],
    ]);
  });

  test('never leaves its total alone on a page', async () => {
    expect(await pagesOf(listOf(5) + SHORT)).toEqual([
      ['Heading', ...rows(1, 4)],
      ['Heading', 'Row 5|10', 'Total|50'],
    ]);
  });

  test('divides a row that is taller than a page, and loses no word', async () => {
    const words = Array.from({ length: 60 }, (_, at) => `w${at}`);
    const tall = `[#Line: Row]\nDelete: Height\n[#Field: Label]\nLines: 0\nSet As: "${words.join(' ')}"\n`;
    const pages = await pagesOf(listOf(1) + SHORT + tall);
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.map(([first]) => first)).toEqual(pages.map(() => 'Heading'));
    expect(pages.flat().join(' ').match(/w\d+/g)).toEqual(words);
    expect(pages.at(-1).at(-1)).toBe('Total|10');
  });

  test('keeps a line of any declared height within its page', async () => {
    const { pages, texts } = await printed(`${listOf(2)}[#Line: Row]\nHeight: 500\n[#Line: Sum]\nHeight: 1`);
    expect(texts.flat().filter((line) => line !== 'Heading')).toEqual([...rows(1, 2), 'Total|20']);
    for (const page of pages)
      expect(Math.max(...textMarks(page).map(({ y }) => y))).toBeLessThan(page.height - 28);
  });

  test('prints each row once, in order and inside the form, whatever the sizes', async () => {
    const sizes = fc.record({
      count: fc.nat(40),
      height: fc.integer({ min: 8, max: 20 }),
      space: fc.constantFrom(0, 0.3, 1),
    });
    const property = fc.asyncProperty(sizes, async ({ count, height, space }) => {
      const more = `[#Form: R]\nHeight: ${height}\n[#Line: Row]\nSpace Top: ${space}\n`;
      const { texts, pages, problems } = await printed(listOf(count) + LINE_BREAK + more);
      expect(problems()).toEqual([]);
      expect(texts.flat().filter((line) => line.startsWith('Row'))).toEqual(rows(1, count));
      texts.slice(0, -1).forEach((lines, at) => {
        const sofar = texts
          .slice(0, at + 1)
          .flat()
          .filter((line) => line.startsWith('Row')).length;
        expect(lines.at(-1)).toBe(`To ${at + 2}|${sofar * 10}`);
      });
      const bottom = ((10 + height * 4.5) * 72) / 25.4;
      expect(Math.max(...pages.flatMap(textMarks).map(({ y }) => y))).toBeLessThan(bottom);
    });
    await fc.assert(property, { seed: 5, numRuns: 15 });
  });
});

describe('page breaks', () => {
  const PARTS = `${SHORT}${CARRIED}[#Form: R]\nAdd: Parts: At Beginning: Top\nBottom Parts: End\nPage Break: Out, In
[Part: Out]\nLines: Out\n[Part: In]\nLines: In\n[Part: Top]\nLines: Top\n[Part: End]\nLines: End
${named('Top', '"Top"')}${named('End', '"End of " + $$String:$$PageNo')}`;

  test("a form's parts close and open pages, while its top and bottom parts appear once", async () => {
    expect(await pagesOf(listOf(8) + PARTS)).toEqual([
      ['Top|80', 'Heading', ...rows(1, 3), 'To 2|30'],
      ['On 2|30', 'Heading', ...rows(4, 6), 'To 3|60'],
      ['On 3|60', 'Heading', ...rows(7, 8), 'Total|80', 'End of 3|80'],
    ]);
  });

  test('a heading that the opening part shows is not repeated beneath it', async () => {
    const pages = await pagesOf(`${listOf(5)}${PARTS}[#Part: In]\nAdd: Lines: At Beginning: Heading`);
    expect(pages[1]).toEqual(['Heading', 'On 2|30', ...rows(4, 5), 'Total|50', 'End of 2|50']);
  });

  test('the last Page Break whose condition holds is used', async () => {
    const pages = await pagesOf(
      `${listOf(5)}${LINE_BREAK}[#Part: R]\nPage Break: In: Out: Yes\nPage Break: Heading: Heading: No`,
    );
    expect([pages[0].at(-1), pages[1][1]]).toEqual(['On 1|40', 'To 3|40']);
  });

  test('Next Page starts a page, but never an empty one', async () => {
    const source = `${listOf(3)}[#Line: Row]\nNext Page: $$Line <> 2\n[#Line: Sum]\nDelete: Next Page`;
    expect(await pagesOf(source)).toEqual([
      ['Heading', ...rows(1, 2)],
      ['Heading', 'Row 3|10', 'Total|30'],
    ]);
  });

  test('Next Page on a later part moves it over', async () => {
    const source = `${listOf(1)}[#Form: R]\nParts: Terms\n[Part: Terms]\nLines: Terms\n[Line: Terms]\nUse: Heading\nNext Page: Yes`;
    expect(await pagesOf(source)).toEqual([['Heading', 'Row 1|10', 'Total|10'], ['Heading']]);
  });

  test('$$DoExplosionsFit keeps a group together', async () => {
    const groups = `[#Line: Row]\nExplode: Inner\nNext Page: NOT $$DoExplosionsFit\n[#Part: R]\nDelete: Bottom Lines
[Part: Inner]\nLines: Inner\nRepeat: Inner\nSet: 2\n[Line: Inner]\nUse: Heading\nLocal: Field: Label: Set As: "in"`;
    expect(await pagesOf(listOf(2) + SHORT + groups)).toEqual([
      ['Heading', 'Row 1|10', 'in', 'in'],
      ['Heading', 'Row 2|10', 'in', 'in'],
    ]);
  });

  test('$$PageNo is right in a repeated line, and in a heading', async () => {
    const source = `${listOf(6)}${SHORT}[#Field: Worth]\nSet As: $$PageNo\n[#Line: Heading]\nFields: Worth\n[#Part: R]\nDelete: Bottom Lines`;
    expect((await pagesOf(source)).map((lines) => [lines[0], lines.at(-1)])).toEqual([
      ['Heading|1', 'Row 5|1'],
      ['Heading|2', 'Row 6|2'],
    ]);
  });

  test('parts side by side run on together', async () => {
    const source = `${listOf(7)}${SHORT}[#Form: R]\nReplace: Parts: R: Both\n[Part: Both]\nParts: R, Few\n[Part: Few]\nUse: R\nSet: 1`;
    const pages = await pagesOf(source);
    expect(pages[0].slice(0, 2)).toEqual(['Heading|Heading', 'Row 1|10|Row 1|10']);
    expect(pages[1]).toEqual(['Heading|Heading', ...rows(6, 7), 'Total|70|Total|10']);
  });

  test('page breaks that fill the page still come to an end, with a warning', async () => {
    const { texts, problems } = await printed(`${listOf(7)}${PARTS}[#Line: In]\nHeight: 6`);
    expect(texts.flat().filter((line) => line.startsWith('Row'))).toEqual(rows(1, 7));
    expect(problems()).toEqual([expect.stringContaining('warning page-overflow')]);
  });
});

describe('paper', () => {
  const sizeOf = ({ width, height }) => [width, height].map((points) => Math.round((points * 25.4) / 72));

  test.for([
    ['', {}, [210, 297]],
    ['Print Set: SVPrintOrientation: "Landscape"', {}, [297, 210]],
    ['Print Set: SVPaperSize: "4 x 6 inches"', {}, [102, 152]],
    ['Print Set: SVPaperSize: "A5"', { paper: 'Legal' }, [216, 356]],
  ])('%s %j', async ([setting, setup, size]) => {
    const { pages, session } = await printed(`${listOf(1)}[#Report: R]\n${setting}`, { setup });
    expect(sizeOf(pages[0])).toEqual(size);
    expect(session.evaluate('##SVPaperSize + ##SVPrintOrientation')).toBe('');
  });

  test('an unknown size is a warning', async () => {
    const { problems } = await printed(`${listOf(1)}[#Report: R]\nPrint Set: SVPaperSize: "Foolscap"`);
    expect(problems()).toEqual([expect.stringContaining('unknown-paper')]);
  });

  test('copies are numbered, and so are the pages of each', async () => {
    const source = `${listOf(5)}${SHORT}[#Report: R]\nCopies: 2\n[#Line: Heading]\nLocal: Field: Label: Set As: $$SetNo * 10 + $$PageNo`;
    expect((await pagesOf(source)).map(([first]) => first)).toEqual(['11', '12', '21', '22']);
  });

  test('a form that is too wide is made smaller, and long text narrower, so nothing is cut', async () => {
    const long = 'A name that is far too long for its field';
    const { pages } = await printed(
      `${listOf(1)}[#Field: Worth]\nWidth: 170\n[#Field: Label]\nSet As: "${long}"`,
    );
    const [heading, label, worth] = textMarks(pages[0]);
    expect(heading.size).toBe(5);
    expect(label).toMatchObject({ text: long, fit: expect.closeTo(54, 0) });
    expect(worth.x).toBeLessThan(pages[0].width - 28);
  });

  test('columns that are too many continue on further sheets, beside their labels', async () => {
    const columns =
      '[#Line: Row]\nRepeat: Worth\nSet: 30\n[#Field: Worth]\nSet As: $$Column\n[#Part: R]\nDelete: Bottom Lines';
    const pages = await pagesOf(listOf(1) + columns);
    expect(pages).toHaveLength(3);
    expect(pages.map(([heading, row]) => [heading, row.split('|')[0]])).toEqual(
      pages.map(() => ['Heading', 'Row 1']),
    );
    expect(pages.flatMap(([, row]) => row.split('|').slice(1)).map(Number)).toEqual(
      Array.from({ length: 30 }, (_, at) => at + 1),
    );
  });

  test("a line's Page Break carries its total from one sheet of columns to the next", async () => {
    const columns = `[#Line: Row]\nRepeat: Worth\nSet: 30\nTotal: Worth\nPage Break: Out, In
[#Field: Worth]\nSet As: $$Column\n[#Part: R]\nDelete: Bottom Lines
[Field: Out]\nSet As: "To " + $$String:$$Total:Worth\n[Field: In]\nSet As: "From " + $$String:$$Total:Worth`;
    const { texts, pages, problems } = await printed(listOf(1) + columns);
    const sheets = texts.map(([, row]) => row.split('|').slice(1));
    expect([problems(), sheets.length > 2]).toEqual([[], true]);
    let sum = 0;
    sheets.forEach((cells, at) => {
      const figures = cells.filter((cell) => /^\d+$/.test(cell));
      const opening = at > 0 ? [`From ${sum}`] : [];
      for (const figure of figures) sum += Number(figure);
      expect(cells).toEqual([...opening, ...figures, ...(at < sheets.length - 1 ? [`To ${sum}`] : [])]);
    });
    expect(sum).toBe(465);
    for (const page of pages)
      expect(Math.max(...textMarks(page).map(({ x }) => x))).toBeLessThan(page.width - 28);
  });
});

describe('on paper only', () => {
  test('Print Style, Print FG and Print BG apply, and Background does not', async () => {
    const looks = `[#Field: Label]\nStyle: Tiny\nPrint Style: Large Bold\nColor: Red\nPrint FG: Ink\nPrint BG: Tint
[#Field: Worth]\nColor: White\n[#Form: R]\nBackground: Blue\n[Color: Ink]\nRGB: 1, 2, 3\n[Color: Tint]\nRGB: 4, 5, 6`;
    const { pages, view } = await printed(listOf(1) + looks);
    const [, label, worth] = textMarks(pages[0]);
    expect(label).toMatchObject({ size: 12, bold: true, color: '#010203' });
    expect(worth.color).toBe('#000000');
    expect(new Set(pages[0].marks.filter(({ kind }) => kind === 'fill').map(({ color }) => color))).toEqual(
      new Set(['#040506']),
    );
    expect(view().content.forms[0].content.leading[0].content.head[0].cells[0].style.size).toBe(8);
  });

  test('pre-printed text and borders are left off such stationery', async () => {
    const source = `${listOf(1)}[#Line: Heading]\nPre Printed: Yes\nBorder: Thin Box\nPre Printed Border: Yes\n`;
    const plain = await printed(source);
    const stationery = await printed(`${source}[#Report: R]\nPrint Set: SVPrePrinted: Yes`);
    const summary = ({ texts, pages }) => [
      texts[0][0],
      pages[0].marks.filter(({ kind }) => kind === 'rule').length,
    ];
    expect([summary(plain), summary(stationery)]).toEqual([
      ['Heading', 4],
      ['Row 1|10', 0],
    ]);
  });

  test.for([
    ['print', 'Yes No', ['before', 'for real', 'after']],
    ['preview', 'Yes Yes', ['before', 'after']],
  ])('the events of a %s', async ([purpose, modes, events]) => {
    const source = `${listOf(1)}[#Line: Heading]\nLocal: Field: Label: Set As: $$String:$$InPrintMode + " " + $$String:$$InPreviewMode
[#Report: R]\nOn: After Print: Yes: Log: "after"\nOn: Before Print: Yes: Log: "before"\nOn: Print: NOT $$InPreviewMode: Log: "for real"`;
    const { texts, logs } = await printed(source, { purpose });
    expect([texts[0][0], logs]).toEqual([modes, events]);
  });
});
