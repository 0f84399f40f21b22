/** The names that can be offered, by kind. */
import { STATEMENT, type Block, type DefinitionType, type Signature } from '../../engine/entry/language';
import { nameKey, typeName } from '../../engine/entry/source';
import type { Analysis } from '../analysis';
import { actionHelp, attributeHelp, functionHelp, usage } from '../help';
import { memberType } from '../hover';
import { sectionOf } from '../lines';
import { declaredBy, mentions } from '../mentions';
import type { ContextType } from '../objects';
import { joined } from '../text';
import type { CompletionItem } from './item';

const byLabel = (a: CompletionItem, b: CompletionItem): number => a.label.localeCompare(b.label, 'en');

export function distinct(items: readonly CompletionItem[]): CompletionItem[] {
  const seen = new Set<string>();
  return items.filter(({ label }) => !seen.has(nameKey(label)) && seen.add(nameKey(label)));
}

/** As names are written after a symbol, or as a function's argument. */
export const unspaced = (items: readonly CompletionItem[]): CompletionItem[] =>
  items.map((item) => ({ ...item, label: joined(item.label) }));

/** The project's own first. Optional definitions are for Option and Switch, and the others for all else. */
export function definitions({ program }: Analysis, type: DefinitionType, optional = false): CompletionItem[] {
  return program
    .names(type)
    .filter((each) => each.optional === optional && each.key !== 'default')
    .sort((a, b) => Number(b.own) - Number(a.own))
    .map(({ name, own }) => ({
      label: name,
      kind: type,
      detail: own ? typeName(type) : `${typeName(type)}, library`,
    }));
}

export function attributes({ catalogue }: Analysis, type: DefinitionType): CompletionItem[] {
  return [...new Set(catalogue.attributes.get(type)?.values())]
    .filter((record) => record !== STATEMENT)
    .map((record): CompletionItem => ({
      label: record.name,
      kind: 'attribute',
      help: attributeHelp(record),
      insert: `${record.name} : `,
      continues: true,
    }))
    .sort(byLabel);
}

export function actions({ catalogue }: Analysis): CompletionItem[] {
  return [...new Set(catalogue.actions.values())]
    .map((record): CompletionItem => {
      const continues = record.slots.some(({ optional }) => !optional);
      return {
        label: record.name,
        kind: 'action',
        help: actionHelp(record),
        insert: continues ? `${record.name} : ` : undefined,
        continues,
      };
    })
    .sort(byLabel);
}

function call(signature: Signature): CompletionItem {
  const continues = signature.slots.some(({ optional }) => !optional);
  const label = joined(signature.name);
  return {
    label,
    kind: 'function',
    detail: usage(signature, true).slice(signature.name.length + 2),
    insert: continues ? `${label}:` : undefined,
    continues,
  };
}

/** The project's own, then the built-in ones, then the library's. */
export function functions({ program, catalogue }: Analysis): CompletionItem[] {
  const written = (isOwn: boolean): CompletionItem[] =>
    program
      .names('function')
      .flatMap(({ key, own }) => (own === isOwn ? (program.grammar.function(key) ?? []) : []))
      .map(call);
  const builtIn = [...new Set(catalogue.functions.values())].map((record) => ({
    ...call(record),
    help: functionHelp(record),
  }));
  return [...written(true), ...builtIn.sort(byLabel), ...written(false)];
}

export function systemFormulas(analysis: Analysis): CompletionItem[] {
  const isOwn = ({ range }: { range: { file: string } }): number => Number(analysis.isOwn(range.file));
  return analysis.program
    .formulaNames()
    .flatMap(({ key }) => analysis.program.formula(key) ?? [])
    .sort((a, b) => isOwn(b) - isOwn(a))
    .map((formula) => ({
      label: formula.name,
      kind: 'formula',
      detail: isOwn(formula) ? 'Formula' : 'Formula, library',
      help: { code: formula.text.replace(/\0\s*/g, '') },
    }));
}

/** Those that the block declares come first. Another function's are out of reach. */
export function declared(analysis: Analysis, kind: 'local' | 'variable', block: Block): CompletionItem[] {
  const isHere = (other: { block: Block }): boolean =>
    other.block.subject.key === block.subject.key && other.block.type.key === block.type.key;
  const own = mentions(analysis).filter((mention) => mention.kind === kind && mention.role !== 'uses');
  const library =
    kind === 'variable'
      ? analysis.libraryBlocksOf(kind).filter((each) => each.type.key === kind || sectionOf(each) === kind)
      : [];
  return [
    ...own.filter(isHere),
    ...own.filter((mention) => !isHere(mention) && mention.subject?.type !== 'function'),
    ...library.flatMap((each) => declaredBy(each, analysis)),
  ].map(({ name, block: home, line }) => ({
    label: name,
    kind,
    detail: analysis.isOwn(home.header.file) ? `${home.type.name}: ${home.subject.name}` : 'library',
    help: line && { code: analysis.slice(line.range) },
  }));
}

export function members(shapes: readonly ContextType[], wanted: 'all' | 'lists' = 'all'): CompletionItem[] {
  return shapes.flatMap((shape) =>
    shape.members
      .filter(({ holds }) => wanted === 'all' || holds)
      .map((member): CompletionItem => ({
        label: member.name,
        kind: 'method',
        detail: [memberType(member), shape.name].filter(Boolean).join(' · '),
      })),
  );
}

export const objectTypes = ({ schema }: Analysis): CompletionItem[] =>
  [...schema.values()]
    .filter(({ primary }) => primary)
    .map(({ name }) => ({ label: name, kind: 'object', detail: 'Type of object' }));
