/** A part that shows an image, a QR code or a chart in place of its lines. */
import { onDemand } from '../../runtime/deferred';
import { Fault } from '../../syntax/diagnostic';
import { toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import { HEIGHT, WIDTH } from '../attributes/looks';
import type { PartBox } from '../boxes/part';
import type { Canvas, Measured } from '../layout/canvas';
import { NORMAL_STYLE } from '../layout/palette';
import { panelOf } from '../layout/part-box';
import { MM_PER_CHARACTER, MM_PER_LINE } from '../layout/units';
import type { ImageView, PartView, PictureView } from '../view';
import { GRAPH_TYPE, IMAGE, QR_CODE } from './attributes';
import { chartOf } from './chart-data';
import { imagesAt, imagesOf } from './files';

const qrCodes = onDemand('the QR code writer', () => import('uqr'));

const MM_PER_PIXEL = 25.4 / 96;
/** In characters and lines, where a part declares no size. */
const CHART = { width: 60, height: 12 };
const QR_MM = 30;
/** In squares of the code. */
const QR_BORDER = 2;
const BLANK: PictureView = { kind: 'blank' };

/** The size nearest to the room, in pixels; with no room given, the largest. */
function nearest(images: readonly ImageView[], room: number): PictureView {
  const distance = ({ width, height }: ImageView): number =>
    Math.abs(Math.max(width, height) - Math.min(room, 1e6));
  return images.toSorted((a, b) => distance(a) - distance(b))[0] ?? BLANK;
}

function qrCode(text: string, hasBorder: boolean, part: PartBox): PictureView {
  const { encode } = qrCodes(part.frame);
  try {
    return {
      kind: 'qr',
      text,
      rows: encode(text, { ecc: 'M', border: hasBorder ? QR_BORDER : 0 }).data.map((row) =>
        row.map(Number).join(''),
      ),
    };
  } catch {
    throw new Fault('bad-argument', `This text of ${text.length} characters is too long for a QR code.`);
  }
}

/** `room` is the shorter side that the part declares, in pixels. */
function pictureOf(part: PartBox, room: number): PictureView | undefined {
  const { definition, runtime, frame } = part;
  const [text, border] = definition.last(QR_CODE)?.args ?? [];
  if (text) {
    const [content, hasBorder] = [runtime.text(text, frame), runtime.holds(border, frame)];
    return (
      (content ? runtime.attempt(text.range, () => qrCode(content, hasBorder, part)) : undefined) ?? BLANK
    );
  }
  const resource = runtime.named('resource', definition.arg(IMAGE), frame);
  if (resource) return nearest(imagesOf(resource, frame), room);
  const graph = definition.arg(GRAPH_TYPE);
  const kind = toText(runtime.value(graph, frame)).trim();
  if (!graph || nameKey(kind) === 'no') return undefined;
  if (nameKey(kind) === 'yes') return chartOf(part);
  return kind ? nearest(imagesAt(kind, graph.range, frame), room) : BLANK;
}

/** Undefined for an ordinary part. A side that is not declared follows from the other, or from the image's own size. */
export function measurePicture(part: PartBox, canvas: Canvas): Measured<PartView> | undefined {
  if (![QR_CODE, IMAGE, GRAPH_TYPE].some((attribute) => part.definition.has(attribute))) return undefined;
  const [across, down] = [canvas.across(part, WIDTH), canvas.down(part, HEIGHT)];
  const room =
    Math.min((across ?? Infinity) * MM_PER_CHARACTER, (down ?? Infinity) * MM_PER_LINE) / MM_PER_PIXEL;
  const { picture } = part.runtime.attempt(part.written.range, () => ({
    picture: pictureOf(part, room),
  })) ?? { picture: BLANK };
  if (!picture) return undefined;
  const isChart = picture.kind === 'chart';
  // Measuring a text is what loads its font.
  if (isChart)
    for (const text of ['0', ...picture.labels, ...picture.series.map(({ name }) => name)])
      canvas.measure?.(text, NORMAL_STYLE, part.written.range);
  const [wide, tall] =
    picture.kind === 'image'
      ? [picture.width * MM_PER_PIXEL, picture.height * MM_PER_PIXEL]
      : picture.kind === 'qr'
        ? [QR_MM, QR_MM]
        : [MM_PER_CHARACTER, 0];
  const linesPerCharacter = (tall / wide) * (MM_PER_CHARACTER / MM_PER_LINE);
  const own = down && tall ? down / linesPerCharacter : wide / MM_PER_CHARACTER;
  const panel = panelOf(
    part,
    across ? 0 : Math.min(canvas.viewport.width, isChart ? CHART.width : own),
    canvas,
  );
  return {
    natural: panel.natural,
    fixed: panel.fixed || !isChart,
    place(width) {
      const view = panel.around({ kind: 'parts', vertical: true, leading: [], trailing: [] }, width);
      return { ...view, picture, height: down ?? (isChart ? CHART.height : view.width * linesPerCharacter) };
    },
  };
}
