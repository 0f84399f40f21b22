import fs from 'node:fs';
import { createRequire } from 'node:module';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exported, listOf, opened, poppler, printed } from './printing';

const fileOf = (path) =>
  new Uint8Array(fs.readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${path}.ttf`)));
const TAMIL = fileOf('noto-sans-tamil/400Regular/NotoSansTamil_400Regular');
const TAMIL_BOLD = fileOf('noto-sans-tamil/700Bold/NotoSansTamil_700Bold');

/** One line, all in one style. */
const styled = (style, text = 'Hello') =>
  `[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\n[Line: R]\nFields: R
[Field: R]\nSet As: "${text}"\nStyle: S\n[Style: S]\n${style}\n`;
const fontsIn = (pdf) => Array.from(poppler('pdffonts', pdf).matchAll(/\+(\S+)/g), ([, name]) => name).sort();

function widthIn(pdf) {
  const [, from, to] = /xMin="(.+?)" yMin=".+?" xMax="(.+?)"/.exec(poppler('pdftotext', pdf, '-bbox'));
  return to - from;
}

// The widths of "Hello" are those of Adobe's metrics for Helvetica, Times and Courier, in thousandths of an em.
test.for([
  ['Font: "Arial"', 'Arimo-Regular', 2278],
  ['Font: "Helvetica Bold"', 'Arimo-Bold', 2445],
  ['Font: timesnewroman\nItalic: Yes', 'Tinos-Italic', 2222],
  ['Font: "Courier"\nBold: Yes\nItalic: Yes', 'Cousine-BoldItalic', 3000],
])('%j is set in %s alone, with the metrics that it stands in for', async ([style, face, width]) => {
  const { bytes, problems } = await exported(styled(`${style}\nHeight: 20`), 'pdf');
  expect([problems(), fontsIn(bytes)]).toEqual([[], [face]]);
  expect(widthIn(bytes)).toBeCloseTo(width / 50, 1);
});

test('text wraps by the widths of its own font', async () => {
  const linesIn = async (font) => {
    const source = `${styled(`Font: "${font}"`, 'illicit '.repeat(12).trim())}[#Field: R]\nWidth: 20\nLines: 0`;
    return (await printed(source)).texts[0].length;
  };
  expect([await linesIn('Arial'), await linesIn('Courier New')]).toEqual([3, 6]);
});

test('what a font lacks is set in Noto', async () => {
  const { bytes, problems } = await exported(styled('Font: "Calibri"', 'Rs ₹ किराना லட்சுமி'), 'pdf');
  expect(problems()).toEqual([]);
  expect(fontsIn(bytes)).toEqual(['Carlito-Regular', 'NotoSans-Regular', 'NotoSansTamil-Regular']);
  expect(poppler('pdftotext', bytes)).toContain('₹');
});

test.for([
  ['Font: "Noto Sans Tamil"', 'NotoSansTamil-Regular'],
  ['Font: "Noto Sans Tamil"\nBold: Yes', 'NotoSansTamil-Bold'],
  ['Font: "Shop Sign"', 'NotoSansTamil-Bold'],
  ['Font: "Arial"', 'NotoSansTamil-Regular'],
])("%j finds a project's file by its family or its name", async ([style, face]) => {
  const files = { 'arial.ttf': TAMIL, 'fonts/shop-sign.TTF': TAMIL_BOLD };
  const { bytes, problems } = await exported(styled(style), 'pdf', { files });
  expect([problems(), fontsIn(bytes)]).toEqual([[], [face]]);
});

test('a font that is nowhere is one warning at its Style, until its file is added', async () => {
  const source = `${listOf(3)}[#Field: Label]\nStyle: S\n[#Field: Worth]\nStyle: T\n[Style: T]\nUse: S\n[Style: S]\nFont: "Bars"`;
  const run = await opened(source);
  run.view();
  const line = source.split('\n').length;
  expect(run.problems()).toEqual([
    expect.stringContaining(`a.tdl:${line}: warning missing-font: The font "Bars"`),
  ]);
  run.project.write('bars.otf', TAMIL);
  run.edit('a.tdl', source);
  const { content } = await run.session.whole(() => run.session.completeView());
  expect(content.forms[0].content.leading[0].content.foot[0].cells[0].style.typeface.name).toBe(
    'Noto Sans Tamil',
  );
  expect(run.problems()).toEqual([]);
});

function spoiled(tag) {
  const [bytes, at] = [TAMIL.slice(), Buffer.from(TAMIL).indexOf(tag)];
  const [start, length] = [8, 12].map((offset) => new DataView(bytes.buffer).getUint32(at + offset));
  return bytes.fill(0x7f, start, start + length);
}

test.for([
  ['is empty', new Uint8Array(), 'it is not a TrueType or OpenType font'],
  ['is a web page', '<html>Not found</html>', 'it is not a TrueType or OpenType font'],
  ['is half there', TAMIL.slice(0, 5000), 'it is cut short'],
  ['has a spoiled map of characters', spoiled('cmap'), 'its map of characters is damaged'],
  ['has spoiled outlines', spoiled('loca'), 'it has no outlines that can be read'],
])('a font that %s is an error, and no PDF is written', async ([, content, damage]) => {
  const { files, problems } = await exported(styled('Font: "Bars"'), 'pdf', {
    files: { 'bars.ttf': content },
  });
  expect(files).toHaveLength(0);
  expect(problems()).toContainEqual(
    expect.stringContaining(`error bad-font: The font "bars.ttf" cannot be used: ${damage}.`),
  );
});

test('a web page and a workbook name the font', async () => {
  const source = styled('Font: "Times"');
  expect((await exported(source, 'html')).text).toContain('font-family:"Times","Times New Roman",serif');
  const { bytes } = await exported(source, 'xlsx');
  expect(strFromU8(unzipSync(bytes)['xl/styles.xml'])).toContain('"Times"');
});
