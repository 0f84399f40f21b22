import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { exported, listOf, opened, poppler, printed } from './printing';

const words = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255));
const info = (width, height, depth, compression = 0, colours = 0) => [
  ...words(4, 40, width, height),
  ...words(2, 1, depth),
  ...words(4, compression, 0, 0, 0, colours, 0),
];
const bitmap = (header, pixels) =>
  Uint8Array.from([0x42, 0x4d, ...words(4, 0, 0, 14 + header.length), ...header, ...pixels]);
const PALETTE = [0, 0, 255, 0, 255, 0, 0, 0];
const [RED, BLUE] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

const png = (width, height) => encode({ width, height, data: new Uint8Array(width * height * 4).fill(200) });

function icon(type, ...sides) {
  const images = sides.map((side) => [
    ...info(side, 2 * side, 32),
    ...Array(side * side * 4 + side * 4).fill(255),
  ]);
  let offset = 6 + 16 * sides.length;
  const entries = images.flatMap(({ length }, at) => [
    sides[at],
    sides[at],
    0,
    0,
    ...words(2, 1, 32),
    ...words(4, length, (offset += length) - length),
  ]);
  return Uint8Array.from([...words(2, 0, type, sides.length), ...entries, ...images.flat()]);
}

/** The least that a decoder needs for one grey block, 8 by 4. */
const JPEG = Uint8Array.from([
  ...[0xff, 0xd8, 0xff, 0xdb, 0, 67, 0, ...Array(64).fill(1)],
  ...[0xff, 0xc0, 0, 11, 8, 0, 4, 0, 8, 1, 1, 0x11, 0],
  ...[0, 0x10].flatMap((table) => [0xff, 0xc4, 0, 20, table, 1, ...Array(16).fill(0)]),
  ...[0xff, 0xda, 0, 8, 1, 1, 0, 0, 63, 0, 0x3f, 0xff, 0xd9],
]);

const showing = (part) =>
  `${listOf(1)}[#Form: R]\nAdd: Parts: At Beginning: P\n[Part: P]\nLines: Heading\n${part}\n`;
const AT_PATH = 'Graph Type: "C:\\Logos\\Logo.img"';

async function pictureOf(part, bytes) {
  const run = await opened(showing(part), { files: bytes && { 'art/logo.img': bytes } });
  const { content } = await run.session.whole(run.view);
  return { ...run, ...content.forms[0].content.leading[0] };
}

const pixelsOf = ({ url }) => [...decode(Buffer.from(url.split(',')[1], 'base64')).data];

describe('an image', () => {
  test.for([
    ['24 bits', bitmap(info(1, 2, 24), [255, 0, 0, 0, 0, 0, 255, 0])],
    ['top-down', bitmap(info(1, -2, 32), [0, 0, 255, 0, 255, 0, 0, 0])],
    ['16 bits', bitmap(info(1, 2, 16), words(4, 0x1f, 0x7c00))],
    ['bit fields', bitmap([...info(1, 2, 16, 3), ...words(4, 0xf800, 0x7e0, 0x1f)], words(4, 0x1f, 0xf800))],
    ['1 bit', bitmap([...info(1, 2, 1), ...PALETTE], [0x80, 0, 0, 0, 0, 0, 0, 0])],
    ['runs', bitmap([...info(1, 2, 8, 1, 2), ...PALETTE], [1, 1, 0, 0, 1, 0, 0, 1])],
  ])('is read from a bitmap of %s', async ([, bytes]) => {
    expect(pixelsOf((await pictureOf(AT_PATH, bytes)).picture)).toEqual([...RED, ...BLUE]);
  });

  test.for([
    [1, '15 points', 16],
    [2, '21 points', 32],
  ])('is the nearest size in an icon or cursor (type %s, %s)', async ([type, side, pixels]) => {
    const { picture } = await pictureOf(`${AT_PATH}\nWidth: ${side}\nHeight: ${side}`, icon(type, 32, 16));
    expect(picture.width).toBe(pixels);
  });

  test.for([
    ['Width: 300 points\nHeight: 300 points', [300, 150]],
    ['Height: 30 points', [60, 30]],
    ['Width: 30 points', [30, 15]],
    ['', [120, 60]],
  ])('keeps its proportions on paper: %s', async ([size, [width, height]]) => {
    const { pages, texts } = await printed(showing(`${AT_PATH}\n${size}`), {
      files: { 'logo.img': png(160, 80) },
    });
    expect(pages[0].marks[0]).toMatchObject({
      kind: 'image',
      width: expect.closeTo(width, 1),
      height: expect.closeTo(height, 1),
    });
    expect(texts[0]).toEqual(['Heading', 'Row 1|10', 'Total|10']);
  });

  test('stands as the camera was held', async () => {
    const exif = [
      0xff,
      0xe1,
      0,
      34,
      ...Buffer.from('Exif\0\0II*\0'),
      ...words(4, 8),
      ...words(2, 1, 0x112, 3),
      ...words(4, 1, 6, 0),
    ];
    const bytes = Uint8Array.from([0xff, 0xd8, ...exif, ...JPEG.slice(2)]);
    expect((await pictureOf(AT_PATH, bytes)).picture).toMatchObject({ width: 4, height: 8 });
    const pdf = await exported(showing(AT_PATH), 'pdf', { files: { 'logo.img': bytes } });
    expect(poppler('pdfimages', pdf.bytes, '-list')).toMatch(/ 0 +(\d+) +\1 +\d+B/);
  });

  test.for([
    ['PNG', png(8, 4)],
    [
      'PNG with a palette',
      encode({ width: 8, height: 4, channels: 1, data: new Uint8Array(32), palette: [[9, 9, 9, 128]] }),
    ],
    [
      'PNG of 16 bits',
      encode({ width: 8, height: 4, channels: 2, depth: 16, data: new Uint16Array(64).fill(900) }),
    ],
    ['JPEG', JPEG],
    ['BMP', bitmap(info(8, 4, 32), Array(128).fill(9))],
  ])('goes into a PDF, a workbook and a web page as %s', async ([, bytes]) => {
    const source = showing('Image: L\n[Resource: L]\nSource: "logo.img"\nResource: "LOGO": "a.dll"');
    const write = (format) => exported(source, format, { files: { 'logo.img': bytes } });
    const pdf = await write('pdf');
    expect(pdf.problems()).toEqual([]);
    expect(poppler('pdfimages', pdf.bytes, '-list')).toMatch(/ image +8 +4 /);
    expect((await write('xlsx')).text).toContain('xl/media/');
    expect((await write('html')).text).toMatch(/<image href="data:image\/(png|jpeg);base64,/);
  });

  test.for([
    [AT_PATH, undefined, 'missing-file: The image "C:\\Logos\\Logo.img" is not in the project'],
    ['Graph Type: "http://example.com/a.png"', undefined, 'unsupported-remote-image'],
    ['Image: L\n[Resource: L]\nResource: "LOGO"\n[#Part: P]', undefined, 'unsupported-resource'],
    [AT_PATH, 'GIF89a', 'bad-image: The image "art/logo.img" cannot be shown: it is not a BMP'],
    [AT_PATH, '', 'it is not a BMP'],
    [AT_PATH, png(8, 8).slice(0, 50), 'it is damaged or cut short'],
    [AT_PATH, JPEG.slice(0, -2), 'it is damaged or cut short'],
    [AT_PATH, icon(1, 16).slice(0, 90), 'it is damaged or cut short'],
    [AT_PATH, bitmap(info(9, 9, 24), []), 'it is damaged or cut short'],
    [AT_PATH, bitmap(info(90_000, 90_000, 24), []), 'more than 25 million pixels'],
  ])('leaves its area blank, with a warning (%#)', async ([part, bytes, warning]) => {
    const { picture, height, problems } = await pictureOf(
      `${part}\nHeight: 4`,
      bytes === '' ? new Uint8Array() : bytes,
    );
    expect([picture, height]).toEqual([{ kind: 'blank' }, 4]);
    expect(problems()).toEqual([expect.stringContaining(warning)]);
    expect(problems()[0]).toMatch(/^a\.tdl:\d+: warning/);
  });
});

describe('a QR code', () => {
  test('is square, with a finder in its corner', async () => {
    const { rows } = (await pictureOf('QR Code: "upi://pay?pa=a@example": Yes')).picture;
    expect(rows.map(({ length }) => length)).toEqual(rows.map(() => rows.length));
    expect(rows.slice(2, 5).map((row) => row.slice(2, 9))).toEqual(['1111111', '1000001', '1011101']);
  });

  test('No leaves out its border, and nothing else', async () => {
    const [usual, bare] = [await pictureOf('QR Code: "a"'), await pictureOf('QR Code: "a": No')];
    expect(bare.picture.rows).toEqual(usual.picture.rows.slice(2, -2).map((row) => row.slice(2, -2)));
    expect(bare.picture.rows[0]).toMatch(/^1{7}0/);
  });

  test('refuses too much text', async () => {
    const { problems } = await pictureOf(`QR Code: "${'x'.repeat(4000)}"`);
    expect(problems()).toEqual([expect.stringContaining('too long for a QR code')]);
  });
});

describe('a chart', () => {
  const CHART = `${listOf(3)}[#Part: R]\nGraph Type: Yes\n[#Line: Row]\nFields: Twice\n[#Field: Worth]\nSet As: $$Line * 100000 - 200000
[Field: Twice]\nSet As: #Worth * 2\n`;
  const chartOf = async (source) => (await opened(source)).view().content.forms[0].content.leading[0].picture;

  test('has a bar for each figure of each repeated line, or for each Graph Value', async () => {
    expect(await chartOf(CHART)).toMatchObject({
      labels: ['Row 1', 'Row 2', 'Row 3'],
      series: [{ values: [-1e5, 0, 1e5] }, { values: [-2e5, 0, 2e5] }],
    });
    expect((await chartOf(`${CHART}[#Field: Twice]\nGraph Value: Yes`)).series).toMatchObject([
      { name: 'Twice' },
    ]);
  });

  test('stands a field of debits upright', async () => {
    const { series } = await chartOf(`${CHART}[#Field: Twice]\nSet As: $$AsDrAmt:$$Line`);
    expect(series[1].values).toEqual([1, 2, 3]);
  });

  test('is drawn to scale, on an axis in lakhs', async () => {
    const { pages, texts } = await printed(CHART);
    const [worth, twice] = pages[0].marks
      .filter(({ areas }) => areas?.length === 3)
      .map(({ areas }) => areas);
    expect(twice[2].height).toBeCloseTo(2 * worth[2].height);
    expect(worth[0].y).toBeCloseTo(worth[2].y + worth[2].height);
    expect(texts[0]).toEqual(expect.arrayContaining(['2 L', '-2 L', 'Row 1|Row 2|Row 3']));
  });

  test('of no lines is an empty axis', async () => {
    const { pages, problems } = await printed(`${CHART}[#Part: R]\nSet: 0`);
    expect(problems()).toEqual([]);
    expect(JSON.stringify(pages)).not.toContain('null');
  });
});
