/** The elements that a report's text leads to, whatever its conditions come to. */
import type { Attribute, Entry, Statement } from '../program/attribute';
import type { Program } from '../program/program';
import type { DefinitionType } from '../program/types';
import type { Range } from '../syntax/source';
import { constantText, descendants } from '../syntax/tree';
import { nameKey } from '../values/names';
import { SUB_FORM } from './forms/attributes';

export const CHILDREN = ['form', 'part', 'line', 'field'] as const;

const entriesOf = (statement: Statement): readonly Entry[] =>
  'entries' in statement ? statement.entries : [];

/** By `type:key`, the entries written under the report and under each element that it reaches by the attributes that pass `follows`. */
export function elementsOf(
  program: Program,
  report: string,
  follows: (attribute: Attribute) => boolean = () => true,
): Map<string, readonly Entry[]> {
  const found = new Map<string, readonly Entry[]>();

  function visit(type: DefinitionType, key: string, place?: Range): void {
    if (found.has(`${type}:${key}`)) return;
    const entries = program.statements(type, key, place).flatMap(entriesOf);
    found.set(`${type}:${key}`, entries);
    if (type === 'report') visit('form', key, place);
    for (const entry of entries) follow(type, entry);
  }

  function follow(type: DefinitionType, { attribute, args, local }: Entry): void {
    if (!follows(attribute)) return;
    if (local) for (const entry of entriesOf(local.statement)) follow(local.type, entry);
    attribute.slots.forEach(({ refers }, at) => {
      const child =
        refers === 'self'
          ? type
          : (CHILDREN.find((each) => each === refers) ??
            (attribute === SUB_FORM && at === 0 ? 'report' : undefined));
      if (!child) return;
      // A name that is computed, as by If, is one of the texts within it.
      for (const expr of descendants(args[at])) {
        const name = constantText(expr);
        if (name) visit(child, nameKey(name), expr.range);
      }
    });
  }

  visit('report', report);
  return found;
}
