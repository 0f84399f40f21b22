import { nameKey, type Range } from '../engine/entry/source';
import type { Analysis } from './analysis';
import { kindName, mentionAt, mentionsOf, type Mention, type NameKind } from './mentions';
import { isKnownMethod } from './methods';
import { inLibrary, sameAs } from './navigation';
import { applyEdits, joined, type Edited, type Refusal } from './text';

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_ ]*$/u;

/** The kinds that a name falls back to when none of its own kind exists. They therefore share one namespace. */
const STAND_INS: Partial<Record<NameKind, NameKind>> = {
  formula: 'local',
  local: 'formula',
  field: 'variable',
  variable: 'field',
};

/** Whether Tally, the library or the books have the name already. */
function isTaken(analysis: Analysis, kind: NameKind, key: string): boolean {
  const { catalogue } = analysis;
  if (kind === 'method') return isKnownMethod(key, analysis);
  if (kind === 'local') return false;
  if (kind === 'function' && (catalogue.functions.has(key) || analysis.program.known.functions.has(key)))
    return true;
  if ((kind === 'collection' || kind === 'object') && catalogue.isObjectType(key)) return true;
  return key === 'default' || analysis.tallyHas(kind, key) || inLibrary(analysis, kind, key).length > 0;
}

function subjectAt(
  analysis: Analysis,
  path: string,
  offset: number,
): { mention: Mention; all: readonly Mention[] } | Refusal {
  const mention = mentionAt(analysis, path, offset);
  if (!mention) return { refusal: 'There is no name here to rename.' };
  const { kind, key, name } = mention;
  const all = sameAs(mention, analysis);
  if (!analysis.isOwn(path) || !all.some(({ role }) => role === 'defines') || key === 'default')
    return { refusal: `"${name}" is not defined by this project, so it cannot be renamed.` };
  if (
    kind === 'method' &&
    all.some(
      ({ role, occurrence, subject }) => role === 'defines' && occurrence && subject?.type === 'object',
    )
  )
    return { refusal: `"${name}" is the name that the outside data has.` };
  const isShared =
    kind === 'method'
      ? isKnownMethod(key, analysis)
      : kind === 'variable' && inLibrary(analysis, kind, key).length > 0;
  return isShared
    ? { refusal: `Tally has a ${kindName(kind)} "${name}" too, and the two cannot be told apart.` }
    : { mention, all };
}

/** The range of the name at a caret, and its spelling where it is defined. */
export function renameTarget(
  analysis: Analysis,
  path: string,
  offset: number,
): { range: Range; name: string } | Refusal {
  const subject = subjectAt(analysis, path, offset);
  if ('refusal' in subject) return subject;
  const { mention, all } = subject;
  return { range: mention.range, name: (all.find(({ role }) => role === 'defines') ?? mention).name };
}

/** Inside a formula, a space could end the name or bring in an operator. */
const isInFormula = ({ joined, occurrence }: Mention): boolean =>
  joined === true ||
  (occurrence?.expr.kind === 'word' &&
    (occurrence.parent?.kind === 'call' || occurrence.parent?.kind === 'if'));

export function rename(analysis: Analysis, path: string, offset: number, wanted: string): Edited {
  const subject = subjectAt(analysis, path, offset);
  if ('refusal' in subject) return subject;
  const { mention, all } = subject;
  const { kind } = mention;
  const [name, key] = [wanted.trim(), nameKey(wanted)];
  if (!NAME.test(name))
    return { refusal: 'A name starts with a letter, and has only letters, digits, underscores and spaces.' };

  const edits = all.map((each) => ({ ...each.range, text: isInFormula(each) ? joined(name) : name }));
  if (key === mention.key) return { edits };
  const after = analysis.with(applyEdits(analysis.files, edits));
  const standIn = STAND_INS[kind];
  const others = mentionsOf(analysis, kind, key);
  const isPrivate =
    (kind === 'variable' || kind === 'local') &&
    others.every(
      ({ block, subject }) =>
        subject?.type === 'function' &&
        all.every((each) => each.block !== block && each.subject?.type === 'function'),
    );
  const isShadowed =
    standIn && mentionsOf(analysis, standIn, key).length > mentionsOf(after, standIn, key).length;
  if (
    [...new Set(all.map((each) => each.kind))].some((each) => isTaken(analysis, each, key)) ||
    (others.some(({ role }) => role !== 'uses') && !isPrivate) ||
    isShadowed
  )
    return { refusal: `The name "${name}" is taken.` };
  // Whether the new name still parses as a name. A word such as Yes, or an attribute's name, does not.
  const isIntact =
    mentionsOf(after, kind, key).length === all.filter((each) => each.kind === kind).length + others.length;
  return isIntact ? { edits } : { refusal: `"${name}" has a meaning of its own in TDL.` };
}
