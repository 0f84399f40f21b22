/** Where in the source the attributes of a box were written. */
import type { Entry } from '../program/attribute';
import { definitionType, typeName } from '../program/types';
import type { Box } from '../report/boxes/box';
import type { SessionInternals } from '../session/internals';
import { outlineOf, type Block, type BodyLine } from '../syntax/outline';
import type { Range } from '../syntax/source';

/** How a line of source came to apply to a box. One written in its own definition has no `route`. */
export interface Origin {
  readonly route?: 'Use' | 'Local' | 'Option' | 'Default' | '#' | '*';
  /** The header above the line, such as `[#Field: Name Field]`. */
  readonly header: string;
}

/** The definition that an offset lies in, and the line there if it is on one. */
export function blockAt(
  internals: SessionInternals,
  path: string,
  offset: number,
): { block: Block; line?: BodyLine } | undefined {
  const file = internals.source(path);
  if (!file) return undefined;
  const blocks = outlineOf(file);
  const block = blocks.findLast(({ header }) => header.from <= offset);
  return (
    block && { block, line: block.lines.find(({ range }) => range.from <= offset && offset <= range.to) }
  );
}

export const isLocal = ({ code }: Block, line: BodyLine | undefined): boolean =>
  line !== undefined && /^(?:add\s*:\s*)?local\s*:/i.test(code.slice(line.range.from, line.range.to));

function routeOf(box: Box, block: Block, line: BodyLine | undefined): Origin['route'] {
  const { written, runtime } = box;
  const isOwn =
    definitionType(block.type.key) === written.type && block.names.some(({ key }) => key === written.key);
  if (isOwn) return block.modifier === '#' || block.modifier === '*' ? block.modifier : undefined;
  if (isLocal(block, line) && definitionType(block.type.key) !== written.type) return 'Local';
  const used = new Set(runtime.program.lineage(written).map(({ key }) => key));
  if (block.names.some(({ key }) => used.has(key))) return 'Use';
  if (block.names.some(({ key }) => key === 'default')) return 'Default';
  if (
    isLocal(block, line) &&
    box.ancestry.some((outer) => block.names.some(({ key }) => key === outer.written.key))
  )
    return 'Local';
  const isOptional = (key: string): boolean => runtime.program.isOptional(written.type, key, block.header);
  return block.names.some(({ key }) => isOptional(key)) ? 'Option' : 'Use';
}

export function originOf(box: Box, { file, from }: Range, internals: SessionInternals): Origin {
  const found = blockAt(internals, file, from);
  if (!found) return { header: '' };
  const { block, line } = found;
  const type = definitionType(block.type.key);
  return {
    route: routeOf(box, block, line),
    header: `[${block.modifier}${type ? typeName(type) : block.type.name}: ${block.subject.name}]`,
  };
}

/** The entries of every attribute that a box has, after Use, Option and Local. */
export function entriesOf({ definition, runtime }: Box): Entry[] {
  const attributes = new Set(runtime.program.catalogue.attributes.get(definition.type)?.values());
  return [...attributes].flatMap((attribute) => definition.entries(attribute));
}

/** Whether a box is made from a definition: its own, one that it Uses, or one that has given it an attribute. */
export function stemsFrom(box: Box, block: Block): boolean {
  const { written, runtime } = box;
  if (definitionType(block.type.key) !== written.type) return false;
  const used = new Set(runtime.program.lineage(written).map(({ key }) => key));
  return (
    block.names.some(({ key }) => used.has(key)) || block.lines.some(({ range }) => isGivenBy(box, range))
  );
}

/** Whether a line of source is among those in force on a box. */
export function isGivenBy(box: Box, { file, from, to }: Range): boolean {
  const ranges = [...entriesOf(box), ...box.definition.formulas.values()].map(({ range }) => range);
  return ranges.some((range) => range.file === file && from <= range.from && range.from <= to);
}
