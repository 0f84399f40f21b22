/** Pages as a PDF, with text that can be selected. */
import type { Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import { damagedFont } from '../../report/fonts/damage';
import type { Face } from '../../report/fonts/faces';
import type { Mark, TextMark } from '../../report/pages/marks';
import type { Printout } from '../../report/pages/printout';
import { isSimple, type Typesetter } from '../../report/pages/typesetter';

const SHARES = { start: 0, middle: 0.5, end: 1 };
/** The slant that browsers give a font which has no italic. */
const SLANT = 0.25;
/** The outline, in ems, that thickens a font which has no bold. */
const THICKENING = 0.03;

/** The font, setting simple text as the typesetter measured it: glyph after glyph. */
function asMeasured(font: Font): Font {
  const layout = (text: string) => {
    if (!isSimple(text)) return font.layout(text);
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return { glyphs, positions, advanceWidth: 0 };
  };
  return Object.assign(Object.create(font) as Font, { layout });
}

const utf16 = (text: string): string =>
  `\ufeff${text}`.replace(/./gs, (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));

/** Shaping joins and reorders letters, so a reader is told what they spell. */
class SpellingDocument extends PDFDocument {
  spelling: string | undefined;

  /** The span must lie inside the text object. Around it, as `markContent` puts it, readers lose its place. */
  override addContent(data: string): this {
    if (this.spelling && data === 'ET') super.addContent('EMC');
    super.addContent(data);
    if (this.spelling && data === 'BT')
      super.addContent(`/Span <</ActualText <${utf16(this.spelling)}>>> BDC`);
    return this;
  }
}

const nameOf = ({ family, bold, italic }: Face): string => `${family} ${bold} ${italic}`;

function drawText(document: SpellingDocument, mark: TextMark, typesetter: Typesetter): void {
  const { size, fit } = mark;
  const runs = typesetter.runs(mark.text, mark);
  const natural = runs.reduce((total, { width }) => total + width * size, 0);
  const width = fit ?? natural;
  const narrowing = fit ? fit / natural : 1;
  let x = mark.x - width * SHARES[mark.anchor];
  for (const { text, face, width: ems } of runs) {
    const slant = mark.italic && !face.italic ? -SLANT : 0;
    const isThickened = mark.bold === true && !face.bold && face.path !== undefined;
    document.save().transform(narrowing, 0, slant, 1, x, mark.y).fillColor(mark.color).fontSize(size);
    if (isThickened) document.strokeColor(mark.color).lineWidth(size * THICKENING);
    document.spelling = isSimple(text) ? undefined : text;
    // Given features, the writer shapes the run whole, and not word by word from the left.
    const features = /\p{Script=Arabic}/u.test(text) ? [] : undefined;
    document.font(nameOf(face)).text(text, 0, 0, {
      lineBreak: false,
      baseline: 'alphabetic',
      features,
      fill: true,
      stroke: isThickened,
    });
    document.restore();
    x += ems * size * narrowing;
  }
}

function draw(document: SpellingDocument, mark: Mark, typesetter: Typesetter): void {
  switch (mark.kind) {
    case 'text': {
      drawText(document, mark, typesetter);
      return;
    }
    case 'rule':
      document
        .moveTo(...mark.from)
        .lineTo(...mark.to)
        .lineCap('square')
        .lineWidth(mark.weight)
        .stroke(mark.color);
      return;
    case 'fill':
      for (const { x, y, width, height } of mark.areas) document.rect(x, y, width, height);
      if (mark.areas.length > 0) document.fill(mark.color);
      return;
    case 'image':
      document.image(mark.url, mark.x, mark.y, { width: mark.width, height: mark.height });
  }
}

function write(printout: Printout, now: Date): Promise<Uint8Array> {
  const { title, typesetter } = printout;
  const document = new SpellingDocument({
    autoFirstPage: false,
    // Without this it loads Helvetica, which a browser's build does not carry.
    font: '',
    pdfVersion: '1.7',
    displayTitle: true,
    info: { Title: title, Creator: 'TDL Studio', CreationDate: now },
  });
  const bytes = toBytes(document);
  for (const face of typesetter.faces)
    document.registerFont(nameOf(face), asMeasured(face.font) as unknown as Uint8Array);
  for (let index = 0, page; (page = printout.page(index)); index++) {
    document.addPage({ size: [page.width, page.height], margin: 0 });
    for (const mark of page.marks) draw(document, mark, typesetter);
  }
  document.end();
  return bytes;
}

/** A font's outlines are first decoded here, so a failure with a font of the project is laid to that font. */
export async function toPdf(printout: Printout, now: Date): Promise<Uint8Array> {
  try {
    return await write(printout, now);
  } catch (error) {
    const paths = [...printout.typesetter.faces].flatMap(({ path }) => path ?? []);
    throw paths.length > 0
      ? damagedFont(paths.join('" or "'), undefined, printout.typesetter.projectFontUse)
      : error;
  }
}
