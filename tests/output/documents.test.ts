import { strFromU8, unzipSync } from 'fflate';
import { read } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { exported, listOf } from './printing';

/** One line, with a field for each list of attributes. */
const lineOf = (...fields) =>
  `[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\n[Line: R]\nFields: ${fields.map((_, at) => `F${at}`)}
${fields.map((field, at) => `[Field: F${at}]\n${field}\n`).join('')}`;

async function workbookOf(source, options, warnings = []) {
  const { bytes, problems } = await exported(source, 'xlsx', options);
  expect(problems()).toEqual(warnings.map((code) => expect.stringContaining(code)));
  const book = read(bytes, { cellStyles: true, cellNF: true });
  const part = (name) => strFromU8(unzipSync(bytes)[`xl/${name}.xml`]);
  return { book, sheet: book.Sheets[book.SheetNames[0]], part };
}

describe('a workbook', () => {
  test.for([
    ['Type: Amount\nSet As: $$AsDrAmt:1234567.5', 'n', 1234567.5, '12,34,567.50'],
    ['Type: Amount\nSet As: 12345678901', 'n', 12345678901, '12,34,56,78,901.00'],
    ['Type: Amount\nSet As: 950', 'n', 950, '950.00'],
    ['Set As: 18\nFormat: "Percentage"', 'n', 18, '18%'],
    ['Set As: $$Date:"5-Apr-2025"', 'n', 45752, '5-Apr-2025'],
    ['Set As: "0012345678901234567"', 's', '0012345678901234567', '0012345678901234567'],
    ['Set As: "=1+1"', 's', '=1+1', '=1+1'],
    ['Type: Amount\nSet As: 90000000000000.01', 's', '9,00,00,00,00,00,000.01', '9,00,00,00,00,00,000.01'],
  ])('types a cell by its value: %s', async ([field, t, v, w]) => {
    const { sheet } = await workbookOf(lineOf(field));
    expect(sheet.A1).toMatchObject({ t, v, w });
    expect(sheet.A1.f).toBeUndefined();
  });

  test('keeps the unit of a quantity as its format', async () => {
    const { sheet } = await workbookOf(lineOf('Set As: $OpeningBalance:StockItem:"Sugar"'));
    expect(sheet.A1).toMatchObject({ t: 'n', w: expect.stringMatching(/^[\d,]+\.000 kg$/) });
  });

  test('has styles, column widths, a frozen heading and a title across its columns', async () => {
    const looks = `[#Field: Worth]\nStyle: Normal Bold\nBorder: Thin Box\nBackground: Tint\n[Color: Tint]\nRGB: 1, 2, 3
[#Line: Heading]\nLocal: Field: Label: Width: 30\n[#Form: R]\nExcel Sheet Name: "Dues: 1/2"`;
    const { book, sheet, part } = await workbookOf(listOf(2) + looks);
    expect(book.SheetNames).toEqual(['Dues  1 2']);
    expect([sheet.A1.v, sheet.A3.v, sheet.B3.v, sheet.B4.v]).toEqual(['Heading', 'Row 2', 10, 20]);
    expect(sheet['!cols'].map(({ width }) => width)).toEqual([22, 12]);
    expect(sheet['!merges']).toEqual([{ s: { r: 0, c: 0 }, e: { r: 0, c: 1 } }]);
    expect(sheet.B3.s.fgColor.rgb).toBe('010203');
    expect(part('styles')).toMatch(/<b\/>.*<left style="thin"/s);
    expect(part('worksheets/sheet1')).toContain('ySplit="1"');
  });

  test('sets parts side by side, with their totals on one row', async () => {
    const { sheet } = await workbookOf(
      `${listOf(2)}[#Form: R]\nReplace: Parts: R: Both\n[Part: Both]\nParts: R, Few\n[Part: Few]\nUse: R\nSet: 1`,
    );
    expect([sheet.A3.v, sheet.C2.v, sheet.C4.v, sheet.D4.v]).toEqual(['Row 2', 'Row 1', 'Total', 10]);
  });

  test('widens a column that would cut its text', async () => {
    const { sheet } = await workbookOf(
      lineOf('Set As: "1-Apr-2025 to 31-Mar-2026"\nWidth: 8', 'Set As: "x"'),
    );
    expect(sheet['!cols'][0].width).toBeGreaterThan(25);
  });

  test('takes no markup or control character from text or from the name of a font', async () => {
    const { sheet, part } = await workbookOf(
      `${lineOf('Set As: "<a>&" + $$StrByCharCode:4 + "z"\nStyle: S')}[Style: S]\nFont: 'x"/><y'`,
      {},
      ['missing-font'],
    );
    expect(sheet.A1.v.replace('\u0004', '')).toBe('<a>&z');
    expect(part('styles') + part('sharedStrings')).not.toMatch(/<y|<a>|(?![\r\n])\p{Cc}/u);
  });
});

describe('a web page', () => {
  test('is a table with headings, and figures grouped as on the screen', async () => {
    const { text } = await exported(`${listOf(1)}[#Field: Worth]\nType: Amount\nSet As: 1234567`, 'html');
    expect(text).toMatch(
      /<thead>.*<th [^>]*>Heading<\/th>.*<td [^>]*>Row 1<\/td><td [^>]*>12,34,567\.00<\/td>/s,
    );
  });

  test('takes no markup from a value, a title or the name of a font', async () => {
    const source = `${lineOf('Set As: "<script>"\nStyle: S')}[Style: S]\nFont: '"}</style><script>'\n[#Report: R]\nTitle: "</title><script>"`;
    const { text } = await exported(source, 'html');
    expect(text).not.toContain('<script');
    expect(text.match(/&lt;script&gt;/g)).toHaveLength(2);
  });
});
