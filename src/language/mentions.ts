/** Every place where the source writes a name, with what kind of thing the name means there. */
import {
  children,
  constantText,
  definitionType,
  type Block,
  type DefinitionType,
  type Expr,
  type Name,
  type Path,
  type PlacedName,
} from '../engine/entry/language';
import { dataTypeNamed, nameKey, typeName, type Range } from '../engine/entry/source';
import { once, type Analysis } from './analysis';
import { isDeclaration, sectionOf, typeOf, type ParsedLine } from './lines';
import { occurrencesOf, statementsOf, subjectOf, type Occurrence, type LineOwner } from './occurrences';
import { touches } from './text';

/** `formula` is a system formula, and `local` a local one. A sub-collection counts as a `method`. */
export type NameKind = DefinitionType | 'formula' | 'local' | 'method';

export interface Mention extends PlacedName {
  readonly kind: NameKind;
  readonly role: 'defines' | 'alters' | 'uses';
  /** It follows a prefix symbol, so it is written without spaces. */
  readonly joined?: boolean;
  readonly block: Block;
  readonly line?: ParsedLine;
  readonly subject?: LineOwner;
  readonly occurrence?: Occurrence;
}

type Found = Omit<Mention, 'block'>;

const PREFIXED = /(\$\$|@@?|##?|\$)([\p{L}\p{M}\p{N}_]+)|"[^"]*"/gu;
const SEGMENT = /[^.*?\s\0](?:[^.]*[^.\s\0])?/gu;

/** The keys of the project's local formulas. */
const localKeys = once(
  (analysis) =>
    new Set(
      analysis.blocks
        .filter(typeOf)
        .flatMap((block) => analysis.lines(block).flatMap(statementsOf))
        .flatMap(({ statement }) => (statement.kind === 'formula' ? statement.formula.key : [])),
    ),
);

/** What a name means after a prefix symbol. Either kind of formula may resolve to the other, and a field to a variable. */
function kindAfter(symbol: string, key: string, analysis: Analysis): NameKind {
  const { program } = analysis;
  if (symbol === '$') return 'method';
  if (symbol === '$$') return 'function';
  if (symbol === '##') return 'variable';
  if (symbol === '#')
    return !program.has('field', key) && program.has('variable', key) ? 'variable' : 'field';
  const [isSystem, isLocal] = [program.has('formula', key), localKeys(analysis).has(key)];
  return (isSystem === isLocal ? symbol === '@@' : isSystem) ? 'formula' : 'local';
}

function placed(code: string, range: Range): PlacedName {
  const name = code.slice(range.from, range.to).replace(/\0\s*/g, '');
  return { name, key: nameKey(name), range };
}

/** The tree keeps no range for the steps of a path, so they are found in the text around its inner formulas. */
function placeSteps(expr: Expr, steps: readonly Name[], code: string): (PlacedName | undefined)[] {
  const { range } = expr;
  let text = code.slice(range.from, range.to);
  const hide = (from: number, to: number) =>
    (text = text.slice(0, from) + '?'.repeat(to - from) + text.slice(to));
  for (const child of children(expr))
    if (child) hide(child.range.from - range.from, child.range.to - range.from);
  return steps.map(({ name, key }) => {
    const index = [...text.matchAll(/(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{N}_]/gu)].find(
      ({ index }) =>
        text.startsWith(name, index) && !/[\p{L}\p{M}\p{N}_]/u.test(text.charAt(index + name.length)),
    )?.index;
    if (index === undefined) return undefined;
    hide(index, index + name.length);
    return { name, key, range: { ...range, from: range.from + index, to: range.from + index + name.length } };
  });
}

function inPaths(occurrence: Occurrence, paths: readonly Path[], { program }: Analysis): Found[] {
  const { expr, slot, line } = occurrence;
  const isVariable = expr.kind === 'variable' || (expr.kind === 'path' && slot?.kind === 'variable');
  const steps = paths.flatMap((path) => path.steps);
  return placeSteps(expr, steps, line.block.code).flatMap((name, index) => {
    if (!name) return [];
    const isList = expr.kind === 'path' || (expr.kind === 'method' && index < steps.length - 1);
    const kind = isVariable
      ? 'variable'
      : isList && program.has('collection', name.key)
        ? 'collection'
        : 'method';
    return { ...name, kind, role: 'uses', joined: true };
  });
}

/** What a slot takes the bare or quoted name in it to mean. */
function kindInSlot(
  { slot, subject, argument }: Occurrence,
  key: string,
  analysis: Analysis,
): NameKind | undefined {
  if (!slot || slot.also?.some((word) => nameKey(word) === key)) return undefined;
  if (slot.declares === 'variable' || slot.kind === 'variable') return 'variable';
  if (slot.declares || slot.label === 'method') return 'method';
  if (slot.refers === 'formula') return kindAfter('@@', key, analysis);
  if (slot.refers) return slot.refers === 'self' ? subject?.type : definitionType(slot.refers);
  const isCompound = argument?.index === 1 && argument.signature.slots[0]?.declares === 'variable';
  return isCompound && slot.label === 'type' && !dataTypeNamed(key) ? 'variable' : undefined;
}

function inSlot(occurrence: Occurrence, analysis: Analysis): Found[] {
  const { expr, slot, line } = occurrence;
  const { code } = line.block;
  const quotes = expr.kind === 'literal' ? 1 : 0;
  const whole = placed(code, { ...expr.range, from: expr.range.from + quotes, to: expr.range.to - quotes });
  const kind = whole.key ? kindInSlot(occurrence, whole.key, analysis) : undefined;
  if (!kind) return [];
  const isStored =
    kind === 'method' && occurrence.subject?.type === 'object' && occurrence.argument?.of === 'attribute';
  const role = slot?.declares || isStored ? 'defines' : 'uses';
  if (kind !== 'variable' && kind !== 'method') return [{ ...whole, kind, role }];
  const { file, from, to } = whole.range;
  return Array.from(code.slice(from, to).matchAll(SEGMENT), ({ 0: segment, index }) => ({
    ...placed(code, { file, from: from + index, to: from + index + segment.length }),
    kind,
    role,
  }));
}

function inOccurrence(occurrence: Occurrence, analysis: Analysis): Found[] {
  const { expr } = occurrence;
  if ('path' in expr) return inPaths(occurrence, [expr.path], analysis);
  if (expr.kind === 'assignments')
    return inPaths(
      occurrence,
      expr.items.map(({ path }) => path),
      analysis,
    );
  if (expr.kind !== 'call' && expr.kind !== 'field' && expr.kind !== 'formula')
    return constantText(expr) ? inSlot(occurrence, analysis) : [];
  const symbol = expr.kind === 'formula' ? (expr.system ? '@@' : '@') : expr.kind === 'call' ? '$$' : '#';
  const [name] = placeSteps(expr, [expr], occurrence.line.block.code);
  return name ? [{ ...name, kind: kindAfter(symbol, name.key, analysis), role: 'uses', joined: true }] : [];
}

/** In a line that does not parse, the names after prefix symbols can still be recognised. */
function inUnread({ block, range }: ParsedLine, analysis: Analysis): Found[] {
  return [...block.code.slice(range.from, range.to).matchAll(PREFIXED)].flatMap(
    ({ 1: symbol, 2: text, index }) => {
      if (!symbol || !text) return [];
      const from = range.from + index + symbol.length;
      const name = placed(block.code, { ...range, from, to: from + text.length });
      return { ...name, kind: kindAfter(symbol, name.key, analysis), role: 'uses', joined: true };
    },
  );
}

function inLabels(line: ParsedLine): Found[] {
  const section = sectionOf(line.block);
  const role = section && line.block.modifier === '#' ? 'alters' : 'defines';
  if (section === 'udf') return [{ ...line.label, kind: 'method', role }];
  if (section === 'variable') return isDeclaration(line) ? [] : [{ ...line.label, kind: 'variable', role }];
  return statementsOf(line).flatMap(({ statement, subject }) => {
    if (statement.kind !== 'formula') return [];
    const { name, key, range } = statement.formula;
    const kind = !subject ? 'formula' : subject.type === 'object' ? 'method' : 'local';
    return { name, key, range, kind, role, subject };
  });
}

/** The names that a block's header, or the labels of a System section, declare or reopen. */
export function declaredBy(block: Block, analysis: Analysis): Mention[] {
  const kind = typeOf(block);
  if (!kind)
    return analysis
      .lines(block)
      .flatMap((line) => inLabels(line).map((found) => ({ ...found, block, line })));
  const role = block.modifier === '#' || block.modifier === '*' ? 'alters' : 'defines';
  return block.names.map((name) => ({ ...name, kind, role, block }));
}

function mentionsIn(block: Block, analysis: Analysis): Mention[] {
  const subject = subjectOf({ block });
  const inLines = analysis.lines(block).flatMap((line) =>
    [
      ...(subject ? inLabels(line) : []),
      ...(line.statement ? [] : inUnread(line, analysis)),
      ...occurrencesOf(line, analysis.program.grammar).flatMap((occurrence) =>
        inOccurrence(occurrence, analysis).map((found) => ({
          ...found,
          occurrence,
          subject: occurrence.subject,
        })),
      ),
    ].map((found) => ({ subject, ...found, block, line })),
  );
  return [...declaredBy(block, analysis), ...inLines];
}

/** Those of the project's own files. */
export const mentions = once((analysis) => analysis.blocks.flatMap((block) => mentionsIn(block, analysis)));

const index = once((analysis) => {
  const byName = new Map<string, Mention[]>();
  for (const mention of mentions(analysis)) {
    const id = `${mention.kind}:${mention.key}`;
    byName
      .set(id, byName.get(id) ?? [])
      .get(id)
      ?.push(mention);
  }
  return byName;
});

export const mentionsOf = (analysis: Analysis, kind: NameKind, key: string): readonly Mention[] =>
  index(analysis).get(`${kind}:${key}`) ?? [];

/** The name at a caret, in a file of the project or of the library. A caret on its symbol counts too. */
export function mentionAt(analysis: Analysis, path: string, offset: number): Mention | undefined {
  const block = analysis.blockAt(path, offset);
  const all = block ? mentionsIn(block, analysis) : [];
  const afterSymbol =
    offset + (/^[$@#]*/.exec(analysis.text(path).slice(offset, offset + 2))?.[0].length ?? 0);
  return (
    all.find(({ range }) => touches(range, afterSymbol)) ?? all.find(({ range }) => touches(range, offset))
  );
}

export function kindName(kind: NameKind): string {
  if (kind === 'formula' || kind === 'local') return kind === 'local' ? 'local formula' : 'system formula';
  return kind === 'method' ? kind : typeName(kind);
}
