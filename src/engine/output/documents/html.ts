/** Forms as one web page that needs no other file. Each part's lines are a table. */
import { hiddenLinesNote } from '../../report/hidden-lines';
import { pictureMarks } from '../../report/images/picture-marks';
import { MM_PER_CHARACTER, MM_PER_LINE } from '../../report/layout/units';
import { POINTS_PER_MM } from '../../report/pages/paper';
import type {
  BoxView,
  CellView,
  Edges,
  FormView,
  LinesView,
  LineView,
  PartsView,
  PartView,
  PictureView,
  ReportView,
  RowView,
  StyleView,
} from '../../report/view';
import { ColumnEdges } from './columns';
import { describePicture, shapeOf } from './svg';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '\n',
  '\t': ' ',
};
const escape = (text: string): string => text.replace(/[&<>"\p{Cc}]/gu, (found) => ENTITIES[found] ?? '');

const STROKES = { none: '', thin: '1px solid', thick: '2px solid', double: '3px double' };
const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const EDGES = { left: 'start', justify: 'start', center: 'center', right: 'end' };

const across = (characters: number): number =>
  Math.round(characters * MM_PER_CHARACTER * POINTS_PER_MM * 10) / 10;
const down = (lines: number): number => Math.round(lines * MM_PER_LINE * POINTS_PER_MM * 10) / 10;
const spacing = ({ top, right, bottom, left }: Edges<number>): string =>
  `${down(top)}pt ${across(right)}pt ${down(bottom)}pt ${across(left)}pt`;

type Rule = string | false | undefined;

const looksOf = ({ border, background }: BoxView): Rule[] => [
  background && `background:${background}`,
  ...SIDES.map(
    (side) =>
      border && STROKES[border[side]] && `border-${side}:${STROKES[border[side]]} ${border.color ?? '#444'}`,
  ),
];

const GENERIC_FONTS: Readonly<Record<string, string>> = { Tinos: 'serif', Cousine: 'monospace' };

/** The font as the Style names it, then as other programs know it. */
function fontList({ font, typeface }: StyleView): string {
  const names = [font, typeface?.name].flatMap((name) => name?.replace(/[^\p{L}\p{N} -]/gu, '') || []);
  const generic = GENERIC_FONTS[typeface?.family ?? ''] ?? 'sans-serif';
  return [...new Set(names.map((name) => `"${name}"`)), generic].join();
}

const BASE = `body{margin:16pt;font:10pt/1.35 "Noto Sans",Arial,sans-serif;color:#000;background:#fff}
section{margin:0 auto 16pt;box-sizing:border-box;break-after:page}section:last-child{break-after:auto}
p{margin:0 3pt 6pt;font-style:italic}div{display:flex;box-sizing:border-box}table{width:100%;border-collapse:collapse;align-self:start}
td,th{padding:1pt 3pt;vertical-align:top;white-space:pre;font-weight:normal}`;

/** React's names for these are SVG's own. Any other gets its hyphens back. */
const CAMEL_CASE = ['textLength', 'lengthAdjust', 'preserveAspectRatio'];

function svg(picture: PictureView, { width, height = 0, align }: PartView): string {
  const area = { x: 0, y: 0, width: across(width), height: down(height) };
  const shapes = pictureMarks(picture, area, align, '#000000').map((mark) => {
    const { tag, attributes, text = '' } = shapeOf(mark);
    const pairs = Object.entries(attributes).map(([name, value]) =>
      value === undefined
        ? ''
        : ` ${CAMEL_CASE.includes(name) ? name : name.replace(/[A-Z]/, '-$&').toLowerCase()}="${escape(String(value))}"`,
    );
    return `<${tag}${pairs.join('')}>${escape(text)}</${tag}>`;
  });
  const size = `width="${area.width}pt" height="${area.height}pt" viewBox="0 0 ${area.width} ${area.height}"`;
  return `<svg role="img" aria-label="${escape(describePicture(picture))}" ${size}>${shapes.join('')}</svg>`;
}

const spansOf = ({ cells }: LineView) =>
  cells.map((view) => ({ from: view.x, to: view.x + view.width, view }));

class Writer {
  /** A class for each look, by its rules. */
  readonly classes = new Map<string, string>();

  /** `note` stands above the form's parts. */
  form(form: FormView, note?: string): string {
    const { width, space, content } = form;
    const rules = [
      ...looksOf(form),
      `width:${across(width + space.left + space.right)}pt;padding:${spacing(space)}`,
    ];
    return `<section${this.styled(rules)}>\n${note ? `<p>${escape(note)}</p>\n` : ''}${this.parts(content)}</section>\n`;
  }

  private styled(rules: readonly Rule[]): string {
    const text = rules.filter(Boolean).join(';');
    if (text && !this.classes.has(text)) this.classes.set(text, `s${this.classes.size}`);
    return text && ` class="${this.classes.get(text)}"`;
  }

  private parts({ vertical, leading, trailing }: PartsView): string {
    const parts = [...leading, ...trailing].map((part) => this.part(part, vertical));
    if (!vertical && trailing.length > 0)
      parts.splice(leading.length, 0, `<div${this.styled(['flex:1'])}></div>`);
    return `<div${this.styled([vertical && 'flex-direction:column', 'width:100%'])}>${parts.join('')}</div>`;
  }

  private part(part: PartView, isStacked: boolean): string {
    const { picture, content, width, space, align } = part;
    const inner = picture
      ? svg(picture, part)
      : content.kind === 'parts'
        ? this.parts(content)
        : this.table(content);
    const rules = [
      ...looksOf(part),
      `width:${across(width)}pt;margin:${spacing(space)}`,
      isStacked && `align-self:${EDGES[align]}`,
    ];
    return `<div${this.styled(rules)}>${inner}</div>\n`;
  }

  private table({ head, body, foot, rules, width }: LinesView): string {
    const columns = new ColumnEdges(
      [...head, ...body.rows, ...foot].flatMap((row) => (row.kind === 'line' ? [spansOf(row)] : [])),
    );
    const { widths } = columns;
    const row = (view: RowView, tag: 'th' | 'td'): string => {
      if (view.kind === 'part')
        return `<tr><td colspan="${Math.max(1, widths.length)}">${this.part(view, true)}</td></tr>\n`;
      const slots = columns.place(spansOf(view));
      let cells = '';
      for (let at = 0; at < Math.max(1, widths.length, slots.length); at += slots[at]?.count ?? 1) {
        const slot = slots[at];
        const rule = slot && rules.find(({ x }) => Math.abs(x - slot.cell.from) < 0.01);
        const ruled = rule && `border-left:${STROKES[rule.stroke]} ${rule.color ?? '#444'}`;
        cells += slot ? this.cell(slot.cell.view, slot.count, view, tag, ruled) : '<td></td>';
      }
      return `<tr${this.styled([...looksOf(view), `height:${down(view.height)}pt`])}>${cells}</tr>\n`;
    };
    const section = (tag: string, rows: readonly RowView[]): string =>
      rows.length > 0
        ? `<${tag}>\n${rows.map((each) => row(each, tag === 'thead' ? 'th' : 'td')).join('')}</${tag}>`
        : '';
    const cols = widths
      .map((each) => `<col${this.styled([`width:${((each / width) * 100).toFixed(2)}%`])}>`)
      .join('');
    // A tfoot would be repeated on every printed page.
    return `<table><colgroup>${cols}</colgroup>${section('thead', head)}${section('tbody', body.rows)}${section('tbody', foot)}</table>`;
  }

  private cell(cell: CellView, count: number, line: LineView, tag: string, ruled: Rule): string {
    const { style, align, color, indent, wrapped, text } = cell;
    const rules = [
      ruled,
      ...looksOf(cell),
      `text-align:${align}`,
      color && `color:${color}`,
      style.font && `font-family:${fontList(style)}`,
      style.size !== 10 && `font-size:${style.size}pt`,
      style.bold && 'font-weight:bold',
      style.italic && 'font-style:italic',
      indent > 0 && `padding-left:${3 + across(indent)}pt`,
      line.spaceTop > 0 && `padding-top:${down(line.spaceTop)}pt`,
      line.spaceBottom > 0 && `padding-bottom:${down(line.spaceBottom)}pt`,
      wrapped && 'white-space:pre-wrap',
    ];
    return `<${tag}${count > 1 ? ` colspan="${count}"` : ''}${this.styled(rules)}>${escape(text)}</${tag}>`;
  }
}

export function toHtml(title: string, reports: readonly ReportView[]): string {
  const writer = new Writer();
  const body = reports
    .flatMap((report) => report.forms.map((form) => writer.form(form, hiddenLinesNote(report))))
    .join('');
  const classes = Array.from(writer.classes, ([rules, name]) => `.${name}{${rules}}\n`).join('');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${escape(title)}</title>
<style>
${BASE}
${classes}</style>
</head>
<body>
${body}</body>
</html>
`;
}
