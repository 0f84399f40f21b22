/** The small edits that all the others are made of. New text copies the layout of the text around it. */
import type { Block, DefinitionType } from '../../engine/entry/language';
import { nameKey, typeName, type Range } from '../../engine/entry/source';
import type { Analysis } from '../analysis';
import { formatSource, headerText, INDENT } from '../format';
import { typeOf, type ParsedLine } from '../lines';
import { lineBreakOf, lineEnd, lineStart, type TextEdit } from '../text';

/** What stands between the colons of a new line, such as `['Width', '12']`. */
export type Words = readonly string[];

const ONLY_COMMENT = /^[ \t]*(?:;.*)?$/;

export const insertion = (file: string, at: number, text: string): TextEdit => ({
  file,
  from: at,
  to: at,
  text,
});

/** The last of the project's blocks that is for this definition and no other. */
export const ownBlock = ({ blocks }: Analysis, type: DefinitionType, key: string): Block | undefined =>
  blocks.findLast(
    (block) => typeOf(block) === type && block.names.length === 1 && block.names[0]?.key === key,
  );

/** Where something can follow a range: after its line's comment, if nothing else is in the way. */
function after(text: string, { to }: Range): number {
  const end = lineEnd(text, to);
  return ONLY_COMMENT.test(text.slice(to, end)) ? end : to;
}

/** Adds a line to a block. A Local goes at the end, and anything else ahead of the closing Locals. */
export function addLine(analysis: Analysis, block: Block, words: Words): TextEdit {
  const { file } = block.header;
  const text = analysis.text(file);
  const isLocal = nameKey(words[0] ?? '') === 'local';
  const above = block.lines.findLast(({ label }) => isLocal || label.key !== 'local');
  const model = above ?? block.lines[0];
  const written = model ? text.slice(lineStart(text, model.range.from), model.range.to) : INDENT;
  const colons = [...written.matchAll(/:/g)].slice(0, isLocal && model?.label.key === 'local' ? 4 : 1);
  const space =
    /^[^:]*\S:/.test(written) && !block.lines.some(({ label }) => text[label.range.to] !== ':') ? '' : ' ';
  const line = words
    .slice(1)
    .reduce(
      (sofar, word, at) => `${(sofar + space).padEnd(space ? (colons[at]?.index ?? 0) : 0)}: ${word}`,
      (/^[ \t]*(?!\[)/.exec(written)?.[0] ?? INDENT) + (words[0] ?? ''),
    );
  return insertion(file, after(text, above?.range ?? block.header), lineBreakOf(text) + line);
}

/** Adds a definition after a block, or else at the end of the project's first file. */
export function addBlock(
  analysis: Analysis,
  header: string,
  lines: readonly Words[],
  above?: Block,
): TextEdit {
  const file = above?.header.file ?? analysis.files[0]?.path ?? '';
  const text = analysis.text(file);
  const last = above ?? analysis.blocksIn(file).at(-1);
  const at = last ? after(text, last.lines.at(-1)?.range ?? last.header) : text.length;
  const source = formatSource(
    [header, ...lines.map((words) => words.join(' : '))].join('\n'),
    analysis.library,
  ).trimEnd();
  return insertion(file, at, `${at > 0 ? '\n\n' : ''}${source}`.replaceAll('\n', lineBreakOf(text)));
}

/** Adds a line to a definition by reopening it with `#`, after all else that the project says of it. */
export function reopen(analysis: Analysis, type: DefinitionType, name: string, words: Words): TextEdit {
  const above = analysis.blocks.findLast(
    (block) => typeOf(block) === type && block.names.some(({ key }) => key === nameKey(name)),
  );
  return addBlock(analysis, headerText('#', typeName(type), name), [words], above);
}

/** Adds a line to a definition: in the project's own block for it, if there is one. */
export function amend(analysis: Analysis, type: DefinitionType, name: string, words: Words): TextEdit {
  const block = ownBlock(analysis, type, nameKey(name));
  return block ? addLine(analysis, block, words) : reopen(analysis, type, name, words);
}

/** Removes a range, and its lines too if nothing else is on them. A comment beside it stays. */
export function removeLines(analysis: Analysis, range: Range): TextEdit {
  const text = analysis.text(range.file);
  const [start, end] = [lineStart(text, range.from), lineEnd(text, range.to)];
  const [before, rest] = [text.slice(start, range.from), text.slice(range.to, end)];
  if (before.trim() || rest.trim()) return { ...range, to: end - rest.trimStart().length, text: '' };
  return {
    ...range,
    from: start,
    to: end + (/^\r?\n?/.exec(text.slice(end, end + 2))?.[0].length ?? 0),
    text: '',
  };
}

/** Removes a definition, with one blank line that would be left over. */
export function removeBlock(analysis: Analysis, { header, lines }: Block): TextEdit {
  const edit = removeLines(analysis, { ...header, to: lines.at(-1)?.range.to ?? header.to });
  const text = analysis.text(header.file);
  const blank = /(?<=\n)\r?\n$/.exec(text.slice(Math.max(edit.from - 4, 0), edit.from))?.[0] ?? '';
  const isLeftOver = /^(?:\r?\n|$)/.test(text.slice(edit.to, edit.to + 2));
  return isLeftOver ? { ...edit, from: edit.from - blank.length } : edit;
}

/** Removes one of the items that a line separates with commas, or the line if it has no other. */
export function removeItem(
  analysis: Analysis,
  { block: { code }, range: whole }: ParsedLine,
  item: Range,
): TextEdit {
  const following = /^[\s\0]*,[\s\0]*(?=[^\s\0,:])/.exec(code.slice(item.to, whole.to))?.[0];
  if (following) return { ...item, to: item.to + following.length, text: '' };
  const preceding = /,[\s\0]*$/.exec(code.slice(whole.from, item.from))?.[0];
  return preceding ? { ...item, from: item.from - preceding.length, text: '' } : removeLines(analysis, whole);
}

/** `name`, with a number after it if a definition of the type already has that name, here or in Tally. */
export function freeName(analysis: Analysis, type: DefinitionType, name: string): string {
  for (let count = 1; ; count++) {
    const free = count === 1 ? name : `${name} ${count}`;
    const key = nameKey(free);
    if (key !== 'default' && !analysis.program.has(type, key) && !analysis.tallyHas(type, key)) return free;
  }
}
