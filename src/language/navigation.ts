/** Go to definition and references. */
import { findFile, memoryFiles, type Range } from '../engine/entry/source';
import type { Analysis } from './analysis';
import { sectionOf, typeOf } from './lines';
import { declaredBy, mentionAt, mentionsOf, type Mention, type NameKind } from './mentions';
import { isKnownMethod } from './methods';
import { Objects } from './objects';
import { touches } from './text';

/** The library's headers and System lines for a name. */
export const inLibrary = (analysis: Analysis, kind: NameKind, key: string): Mention[] =>
  (kind === 'method' || kind === 'local'
    ? []
    : kind === 'variable'
      ? analysis.libraryBlocksOf(kind)
      : analysis.libraryBlocksWith(kind, key)
  )
    .filter((block) => typeOf(block) === kind || sectionOf(block) === kind)
    .flatMap((block) => declaredBy(block, analysis))
    .filter((mention) => mention.kind === kind && mention.key === key);

const ownerOf = ({ subject }: Mention): string => `${subject?.type ?? ''}:${subject?.keys.join() ?? ''}`;

/**
 * Variables and local formulas are looked up at run time, outward from where they are used. So mentions in two
 * definitions are known to be distinct only if the name is private to every definition.
 */
function isPrivate(all: readonly Mention[], analysis: Analysis): boolean {
  const hasRole = (owner: string, role: Mention['role']) =>
    all.some((each) => ownerOf(each) === owner && each.role === role);
  return all.every((mention) => {
    const { kind, subject, block } = mention;
    if (!subject || subject.local || !hasRole(ownerOf(mention), 'defines')) return false;
    if (kind === 'variable') return subject.type === 'function' || subject.type === 'collection';
    const isBase = subject.keys.some((key) =>
      mentionsOf(analysis, subject.type, key).some(({ occurrence }) => occurrence?.slot?.refers === 'self'),
    );
    return block.modifier !== '!' && !isBase && hasRole(ownerOf(mention), 'uses');
  });
}

/** Whether `$Name` can only mean the system formula of that name, which stands in for a missing method. */
const isFormulaAsMethod = (key: string, analysis: Analysis): boolean =>
  analysis.program.has('formula', key) &&
  !isKnownMethod(key, analysis) &&
  mentionsOf(analysis, 'method', key).every(({ role }) => role === 'uses');

/** The project's mentions of the same thing as one. */
export function sameAs(mention: Mention, analysis: Analysis): readonly Mention[] {
  const { kind, key } = mention;
  if ((kind === 'formula' || kind === 'method') && isFormulaAsMethod(key, analysis))
    return [...mentionsOf(analysis, 'formula', key), ...mentionsOf(analysis, 'method', key)];
  const all = mentionsOf(analysis, kind, key);
  const mayBePrivate = kind === 'variable' || kind === 'local';
  return mayBePrivate && isPrivate(all, analysis)
    ? all.filter((other) => ownerOf(other) === ownerOf(mention))
    : all;
}

/** Where a name is defined. Of several places, those that the mention's context points to are enough. */
export function definitionsOf(mention: Mention, analysis: Analysis): readonly Mention[] {
  const { kind, key, occurrence } = mention;
  const all = sameAs(mention, analysis);
  const own = all.filter(({ role }) => role === 'defines');
  if (own.length === 0) {
    const library = inLibrary(analysis, kind, key);
    return library.length > 0 ? library : all.filter(({ role }) => role === 'alters');
  }
  if (kind === 'method' && occurrence && mention.role === 'uses') {
    for (const { name } of new Objects(analysis).at(occurrence)) {
      const given = own.filter(
        ({ block, line }) => block.subject.name === name && line?.range.from !== occurrence.line.range.from,
      );
      if (given.length > 0) return given;
    }
  }
  const near = own.filter((other) => ownerOf(other) === ownerOf(mention));
  return near.length > 0 ? near : own;
}

export function definitionAt(analysis: Analysis, path: string, offset: number): Range[] {
  const block = analysis.blockAt(path, offset);
  if (block?.type.key === 'include' && touches(block.subject.range, offset)) {
    const project = memoryFiles(analysis.files.map((file) => [file.path, '']));
    const file = findFile(project, block.subject.name.replace(/^["“'‘]|["”'’]$/g, ''), path);
    return file ? [{ file, from: 0, to: 0 }] : [];
  }
  const mention = mentionAt(analysis, path, offset);
  return mention ? definitionsOf(mention, analysis).map(({ range }) => range) : [];
}

/** Every mention in the project of the name at a caret, after its definition in the library if it has one. */
export function referencesAt(
  analysis: Analysis,
  path: string,
  offset: number,
): { range: Range; defines: boolean }[] {
  const mention = mentionAt(analysis, path, offset);
  const all = mention
    ? [...inLibrary(analysis, mention.kind, mention.key), ...sameAs(mention, analysis)]
    : [];
  return all.map(({ range, role }) => ({ range, defines: role === 'defines' }));
}
