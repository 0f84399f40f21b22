/** Warnings about source that runs, but most likely not as meant. */
import { constantText, didYouMean, FORMS } from '../engine/entry/language';
import { nameKey, type Problem } from '../engine/entry/source';
import { once, type Analysis } from './analysis';
import { sectionOf, type ParsedLine } from './lines';
import { kindName, mentions, mentionsOf, type Mention, type NameKind } from './mentions';
import { isKnownMethod, methodsInBooks } from './methods';
import { inLibrary } from './navigation';
import { memberNamed, methodsOf, Objects } from './objects';
import { occurrencesOf } from './occurrences';

/** Reports, menus and functions are opened from outside, and so are never unused. */
const MUST_BE_USED = new Set<NameKind>([
  'form',
  'part',
  'line',
  'field',
  'button',
  'querybox',
  'collection',
  'object',
  'variable',
  'ruleset',
  'nameset',
  'style',
  'border',
  'color',
  'resource',
  'formula',
]);

/** A line with a mistake, or with an attribute or action that we don't run, may name or declare anything in it. */
const unreadNames = once((analysis) => {
  const { catalogue, program } = analysis;
  const isUnread = (line: ParsedLine): boolean =>
    !line.statement ||
    occurrencesOf(line, program.grammar).some(
      ({ expr }) => expr.kind === 'action' && !catalogue.actions.has(expr.key),
    );
  const texts = analysis.blocks
    .flatMap((block) => analysis.lines(block).filter(isUnread))
    .map(({ block, range }) => block.code.slice(range.from, range.to).replaceAll('\0', ''));
  return new Set(texts.flatMap((text) => text.split(/[:,"'()$@#]/).map(nameKey)));
});

/** What could name a definition in a way that cannot be followed without running the program. */
function looseNames(analysis: Analysis): (key: string) => boolean {
  const lines = analysis.blocks.flatMap((block) => analysis.lines(block));
  const resolved = new Set(mentions(analysis).map(({ occurrence }) => occurrence?.expr));
  const texts = lines
    .flatMap((line) => occurrencesOf(line, analysis.program.grammar))
    .filter(
      ({ expr, argument }) => !resolved.has(expr) && !/^(?:Info|Title)$/.test(argument?.signature.name ?? ''),
    )
    .map(({ expr, parent }) => ({
      key: nameKey(constantText(expr) ?? ''),
      isPiece: parent?.kind === 'binary' && parent.operator === '+' && parent.left === expr,
    }));
  const whole = new Set([
    ...unreadNames(analysis),
    ...texts.flatMap(({ key }) => [key, ...key.split(/[.:,]/)]),
  ]);
  const pieces = new Set(texts.flatMap(({ key, isPiece }) => (isPiece && key ? key : [])));
  return (key) => whole.has(key) || pieces.has(key.replace(/\d+$/, ''));
}

function unusedDefinitions(analysis: Analysis): Problem[] {
  const { program, catalogue } = analysis;
  const mayBeNamed = looseNames(analysis);
  const hasReport = program.names('report').some(({ own }) => own);
  const isForOutside = ({ kind, key, block }: Mention): boolean =>
    (kind === 'object' && catalogue.isObjectType(key)) ||
    // Requests and ODBC clients ask for collections by name, and `tdl eval` for formulas.
    ((kind === 'collection' || kind === 'formula' || kind === 'variable') && !hasReport) ||
    (kind === 'collection' &&
      (key.startsWith('_') || block.lines.some(({ label }) => /^(?:isodbc|sql)/.test(label.key))));
  return mentions(analysis).flatMap((mention) => {
    const { kind, key, name, role, block, line, range } = mention;
    if (role !== 'defines' || !MUST_BE_USED.has(kind) || (line && sectionOf(block) !== 'formula')) return [];
    const isUsed = [
      ...mentionsOf(analysis, kind, key),
      ...(kind === 'formula' ? mentionsOf(analysis, 'method', key) : []),
    ].some(
      (other) =>
        other.line && other.range.from !== range.from && (line ? other.line !== line : other.block !== block),
    );
    const isTakenByName = kind === 'form' && program.definition('report', key)?.has(FORMS) === false;
    if (isUsed || isTakenByName || key === 'default' || mayBeNamed(key) || isForOutside(mention)) return [];
    if (
      kind !== 'local' &&
      kind !== 'method' &&
      (inLibrary(analysis, kind, key).length > 0 || program.isTallyDefault(kind, key))
    )
      return [];
    const message = `Nothing uses the ${kindName(kind)} "${name}".`;
    return { severity: 'warning', code: 'unused-definition', message, range };
  });
}

function unknownMethods(analysis: Analysis): Problem[] {
  const { program } = analysis;
  const objects = new Objects(analysis);
  const readsOutside = analysis.blocks.some(({ lines }) =>
    lines.some(({ label }) => /^(?:datasource|odbc|remoteurl|xmlobject|jsonobject)/.test(label.key)),
  );
  const isDeclared = (key: string): boolean =>
    mentionsOf(analysis, 'method', key).some(({ role }) => role !== 'uses') ||
    program.names('object').some((object) => program.definition('object', object.key)?.formulas.has(key)) ||
    unreadNames(analysis).has(key) ||
    // A system formula stands in for a method of its name.
    program.has('formula', key) ||
    program.isTallyDefault('formula', key) ||
    // The members of a compound variable become the methods of a collection over it.
    mentionsOf(analysis, 'variable', key).length > 0;
  return mentions(analysis).flatMap(({ kind, key, name, range, occurrence }) => {
    if (
      kind !== 'method' ||
      occurrence?.expr.kind !== 'method' ||
      isKnownMethod(key, analysis) ||
      isDeclared(key)
    )
      return [];
    const shapes = objects.at(occurrence);
    if (memberNamed(shapes, key) || shapes.some(({ open }) => open) || (shapes.length === 0 && readsOutside))
      return [];
    const hint =
      didYouMean(
        name,
        methodsOf(shapes).map((member) => member.name),
        '$',
      ) ?? didYouMean(name, methodsInBooks(analysis).values(), '$');
    const message = `No object has a method "${name}", so it is always empty.`;
    return { severity: 'warning', code: 'unknown-method', message, range, hint };
  });
}

export const warnings = once((analysis): readonly Problem[] =>
  [...unusedDefinitions(analysis), ...unknownMethods(analysis)].sort(
    (a, b) => (a.range?.from ?? 0) - (b.range?.from ?? 0),
  ),
);
