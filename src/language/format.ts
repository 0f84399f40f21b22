/** The formatter. It changes only spaces, tabs and line breaks, and only where they mean nothing. */
import { codeOf, STATEMENT, type Block, type Library } from '../engine/entry/language';
import { Problems, SourceFile } from '../engine/entry/source';
import { Analysis } from './analysis';
import { commentsOf, lineBreakOf, type Comment } from './text';
import { isInside, nests, typeOf, type ParsedLine } from './lines';
import { cellsOf, type Cells } from './cells';

export const INDENT = '    ';

/** Labels longer than this stand out of line, so that one of them does not push all the values away. */
const LONGEST_ALIGNED = 28;

/** A line of the text, with the lines that `+` joins to it. */
interface Row {
  readonly from: number;
  readonly text: string;
  /** A `kept` row is part of a comment over several lines, and is left as it is. */
  readonly kind: 'blank' | 'comment' | 'kept' | 'header' | 'body' | 'other';
  readonly cells?: Cells;
  /** How many blocks of a function it lies in. */
  readonly depth?: number;
}

const trimStart = (text: string): string => text.replace(/^[ \t]+/, '');

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export const headerText = (modifier: string, type: string, name: string): string =>
  `[${modifier}${type}: ${name}]`;

function tidyHeader(
  { modifier, type, subject, names, header, code }: Block,
  text: string,
): string | undefined {
  const written = text.slice(header.from, header.to);
  // An Include's subject is a path, whose commas are its own.
  const subjects = type.key === 'include' ? [subject] : names;
  const tidy = headerText(modifier, type.name, subjects.map(({ name }) => name).join(', '));
  const isSame = tidy.replace(/[ \t]/g, '') === written.replace(/[ \t]/g, '');
  return isSame && written === code.slice(header.from, header.to) && !/["'“”‘’]/.test(type.name)
    ? tidy
    : undefined;
}

function depthsOf(lines: readonly ParsedLine[], analysis: Analysis): number[] {
  const isFunction = lines[0] && typeOf(lines[0].block) === 'function';
  const all = isFunction ? nests(lines, analysis.catalogue.actions) : [];
  return lines.map((line) => all.filter((nest) => isInside(line, nest) && nest.divider !== line).length);
}

function rowsOf(text: string, library: Library): Row[] {
  const analysis = new Analysis(library, [{ path: '', text }]);
  const code = codeOf(new SourceFile('', text), new Problems());
  const long = commentsOf(text, code).filter(({ from, to }) => text.slice(from, to).includes('\n'));
  const headers = new Map(analysis.blocksIn('').map((block) => [block.header.from, block]));
  const bodies = new Map<number, { line: ParsedLine; depth?: number }>();
  for (const block of headers.values()) {
    const depths = depthsOf(analysis.lines(block), analysis);
    analysis.lines(block).forEach((line, at) => bodies.set(line.range.from, { line, depth: depths[at] }));
  }

  let [from, passed] = [0, 0];
  return code.split('\n').map(({ length }): Row => {
    const row = { from, text: text.slice(from, from + length) };
    const to = from + length;
    from = to + 1;
    while ((long[passed]?.to ?? Infinity) <= row.from) passed++;
    const comment: Comment | undefined = long[passed];
    if (comment && comment.from < to) return { ...row, kind: 'kept' };

    const start = to - trimStart(row.text).length;
    const [block, body] = [headers.get(start), bodies.get(start)];
    if (start === to) return { ...row, kind: 'blank' };
    if (code.slice(start, to).trim() === '') return { ...row, kind: 'comment' };
    if (body)
      return { ...row, kind: 'body', cells: cellsOf(body.line, text, to, analysis), depth: body.depth };
    if (!block) return { ...row, kind: 'other' };
    const [tidy, after] = [tidyHeader(block, text), trimStart(text.slice(block.header.to, to))];
    return { ...row, kind: 'header', text: tidy ? `${tidy} ${after}` : trimStart(row.text) };
  });
}

/** The widths of the leading cells of each row. Labels line up through a run of lines, and neighbours with one attribute in columns. */
function widthsOf(run: readonly Row[]): Map<Row, number[]> {
  const widths = new Map<Row, number[]>();
  const longest = (rows: readonly Row[], column: number): number =>
    rows.reduce((most, { cells }) => {
      const length = cells?.leading[column]?.length ?? 0;
      return length > LONGEST_ALIGNED ? most : Math.max(most, length);
    }, 0);
  const isStatement = ({ cells }: Row): boolean => cells?.attribute === STATEMENT;
  const labels = [false, true].map((kind) =>
    longest(
      run.filter((row) => isStatement(row) === kind),
      0,
    ),
  );
  const shape = (row?: Row): string => [row?.cells?.attribute?.name, row?.cells?.leading.length].join();
  for (let first = 0, end = 1; first < run.length; first = end++) {
    while (end < run.length && shape(run[end]) === shape(run[first])) end++;
    const alike = run.slice(first, end);
    const inner = alike[0]?.cells?.leading.slice(1).map((_, column) => longest(alike, column + 1)) ?? [];
    for (const row of alike) widths.set(row, [labels[Number(isStatement(row))] ?? 0, ...inner]);
  }
  return widths;
}

function bodyText({ cells, text, depth = 0 }: Row, widths: readonly number[] = []): string {
  if (!cells) return INDENT + trimStart(text);
  const start = cells.leading.map((cell, column) => `${cell.padEnd(widths[column] ?? 0)} : `).join('');
  const margin = INDENT + start + INDENT.repeat(depth);
  return margin + cells.rest.join(`\n${' '.repeat(margin.length)}`);
}

/** A comment goes with the definition above it only if it is indented and touches it. */
function commentIndents(rows: readonly Row[]): boolean[] {
  const indented: boolean[] = [];
  for (let at = rows.length - 1, beforeBody = false; at >= 0; at--) {
    const kind = rows[at]?.kind;
    if (kind === 'body' || kind === 'header') beforeBody = kind === 'body';
    indented[at] = beforeBody;
  }
  rows.forEach(({ kind, text }, at) => {
    const above = rows[at - 1]?.kind;
    const follows =
      above === 'body' || above === 'header' || (above === 'comment' && indented[at - 1] === true);
    if (kind === 'comment' && follows && /^[ \t]/.test(text)) indented[at] = true;
  });
  return indented;
}

/** Formats one file. Its commonest line break becomes that of every line. */
export function formatSource(source: string, library: Library): string {
  const rows = rowsOf(`${source.replace(/\r\n?/g, '\n')}\n`, library);
  const indented = commentIndents(rows);
  const runs: Row[][] = [[]];
  for (const [at, row] of rows.entries()) {
    if (row.kind === 'blank' || row.kind === 'header' || (row.kind === 'comment' && !indented[at]))
      runs.push([]);
    else if (row.cells) runs.at(-1)?.push(row);
  }
  const widths = new Map(runs.flatMap((run) => [...widthsOf(run)]));

  const lines: string[] = [];
  /** The last line belongs to a definition, so a blank one must come before the next. */
  let inDefinition = false;
  let gap = false;
  rows.forEach((row, at) => {
    const { kind, text } = row;
    if (kind === 'blank') return void (gap = true);
    const isLeading = kind === 'header' || (kind === 'comment' && !indented[at]);
    if (lines.length > 0 && (gap || (isLeading && inDefinition))) lines.push('');
    [gap, inDefinition] = [false, kind === 'body' || (kind === 'comment' && indented[at] === true)];
    if (kind === 'body') lines.push(trimEnd(bodyText(row, widths.get(row))));
    else if (kind === 'comment') lines.push((indented[at] ? INDENT : '') + trimEnd(trimStart(text)));
    else lines.push(kind === 'kept' ? text : trimEnd(text));
  });
  const formatted = trimEnd(lines.join('\n'));
  return formatted && `${formatted}\n`.replaceAll('\n', lineBreakOf(source));
}
