import { Scanner } from '../syntax/scanner';
import { Fault, type Problems } from '../syntax/diagnostic';
import type { Grammar } from '../syntax/formula';
import { LineParser } from '../syntax/line';
import type { Block, BodyLine, PlacedName } from '../syntax/outline';
import { formula, list, optional, word, type Signature, type Slot } from '../syntax/slots';
import { constantText, itemsOf, type Expr } from '../syntax/tree';
import { nameKey } from '../values/names';
import {
  LOCAL,
  STATEMENT,
  type Attribute,
  type Entry,
  type Item,
  type ListPosition,
  type Statement,
} from './attribute';
import type { Catalogue } from './catalogue';
import { didYouMean } from './suggest';
import { DEFINITION_TYPES, definitionType, typeName, type DefinitionType } from './types';

/** What reading a line needs. */
export interface Reading {
  readonly catalogue: Catalogue;
  readonly grammar: Grammar;
  readonly problems: Problems;
}

const POSITION = /(?:at\s*(beginning|end)|(before|after))\s*:/iy;
const MAX_NESTED_LOCALS = 20;

/** The lines of a definition's block. */
export function readBlock({ type: written, code, lines }: Block, reading: Reading): Statement[] {
  const type = definitionType(written.key);
  return lines.flatMap((line) => {
    if (!type || reading.problems.isOverflowing) return [];
    const reader = new StatementReader(reading, code, line);
    return reader.whole(() => reader.statement(type)) ?? [];
  });
}

/** Reads one line of a definition. */
export class StatementReader {
  readonly parser: LineParser;
  private readonly scanner: Scanner;
  private readonly text: string;
  private locals = 0;

  constructor(
    private readonly reading: Reading,
    private readonly code: string,
    private readonly line: BodyLine,
  ) {
    this.scanner = new Scanner(code, line.value ?? { ...line.range, from: line.range.to });
    this.parser = new LineParser(this.scanner, reading.grammar);
    this.text = code.slice(line.range.from, line.range.to);
  }

  /** Runs `read` over the line. Undefined means that there is nothing to apply, and a problem says why. */
  whole<T>(read: () => T | undefined): T | undefined {
    const { scanner, line } = this;
    const { problems } = this.reading;
    if (!line.value && this.isStray()) {
      problems.warn(
        'stray-text',
        'This text is no line of TDL, and is ignored.',
        line.range,
        'Start a comment with ";".',
      );
      return undefined;
    }
    const result = scanner.attempt(() => {
      if (!line.value || !line.label.name) {
        const hint = 'A line reads "Attribute : value". To continue a line, end the one before with "+".';
        throw new Fault(
          'syntax-missing-colon',
          'This line needs a name, a colon and a value.',
          line.range,
          hint,
        );
      }
      const value = read();
      scanner.take(/[\s\0,:]*$/y);
      if (value === undefined || !scanner.next) return value;
      if (!',:'.includes(scanner.next)) scanner.expected('an operator or the end of the line');
      const extra = scanner.range(scanner.start, scanner.text.length);
      const what = /^\d/.test(line.label.name) ? 'This statement' : line.label.name;
      problems.warn('extra-value', `${what} takes no more values, so the rest is ignored.`, extra);
      return value;
    });
    for (const warning of scanner.tolerated) problems.add(warning);
    if (!(result instanceof Fault)) return result;
    problems.add(result.problem);
    return undefined;
  }

  statement(type: DefinitionType, label: PlacedName = this.line.label): Statement | undefined {
    const { text } = this;
    const { range } = this.line;
    if (type !== 'function' && /^(?:add|delete|replace|change)$/.test(label.key))
      return this.modifier(type, label);
    if (label.key === 'localformula') return this.formula(this.parser.label('the name of a formula'));
    const attribute = this.reading.catalogue.attributes.get(type)?.get(label.key);
    if (attribute) {
      if (this.scanner.next || attribute.slots[0]?.optional) {
        const entries = this.entries(attribute);
        return entries && { kind: 'set', attribute, entries, text, range };
      }
      const message = `${attribute.name} has no value.`;
      if (attribute.needsValue)
        throw new Fault(
          'syntax-missing-value',
          message,
          range,
          `For example, ${attribute.example.tdl.replace(/\n.*/s, '')}`,
        );
      this.reading.problems.warn('missing-value', message, range);
      return undefined;
    }
    if (type === 'function' && this.isStatement(label)) {
      const args = [
        { kind: 'word' as const, ...label },
        ...this.parser.slots({ name: 'A statement', slots: STATEMENT.slots.slice(1) }),
      ];
      return {
        kind: 'set',
        attribute: STATEMENT,
        entries: [{ attribute: STATEMENT, args, range, key: label.key }],
        text,
        range,
      };
    }
    if (type !== 'object' && this.warnIfUnsupported(type, label)) return undefined;
    return this.formula(label);
  }

  formula(label: PlacedName = this.line.label): Statement & { kind: 'formula' } {
    const [expr = { kind: 'literal', value: null, range: label.range }] = this.slots(
      label,
      optional(formula('value')),
    );
    return { kind: 'formula', formula: { ...label, expr }, text: this.text, range: this.line.range };
  }

  entries(attribute: Attribute): Entry[] | undefined {
    const { range } = this.line;
    if (attribute === LOCAL) return this.local();
    const [first, ...others] = this.parser.slots(attribute);
    const firsts = attribute.holds === 'items' ? itemsOf(first) : [first];
    return firsts.map((expr) => ({
      attribute,
      args: [expr, ...others],
      range,
      key: expr ? this.item(expr).key : '',
    }));
  }

  /** Text that starts with no name and holds no formula cannot be a line that has lost its colon or its "+". */
  private isStray(): boolean {
    return /^[\]}\d.=_*-]/.test(this.text) && !/["“”()]|(?<![\p{L}\p{N}])[$@#]/u.test(this.text);
  }

  private slots({ name }: PlacedName, ...slots: Slot[]): (Expr | undefined)[] {
    const signature: Signature = { name, slots };
    return this.parser.slots(signature);
  }

  private item(expr: Expr): Item {
    return { expr, key: nameKey(constantText(expr) ?? this.code.slice(expr.range.from, expr.range.to)) };
  }

  /** A function's line is a statement if its label is numbered or an action follows; otherwise a formula. */
  private isStatement(label: PlacedName): boolean {
    const key = nameKey(this.scanner.sees(/[^:]*/y)?.[0] ?? '');
    const { actions, vocabulary } = this.reading.catalogue;
    return /^\d/.test(label.key) || actions.has(key) || vocabulary.actions.has(key);
  }

  private warnIfUnsupported(type: DefinitionType, label: PlacedName): boolean {
    const known = this.reading.catalogue.vocabulary.attributes.get(type)?.has(label.key) ?? false;
    const message = `The ${typeName(type)} attribute "${label.name}" is not supported, and has no effect.`;
    if (known) this.reading.problems.warn('unsupported-attribute', message, label.range);
    return known;
  }

  private local(): Entry[] | undefined {
    const { parser, line } = this;
    if (++this.locals > MAX_NESTED_LOCALS)
      throw new Fault('syntax-too-deep', 'Too many Locals are nested here.', line.range);
    const written = parser.label('a type of definition');
    const type = definitionType(written.key);
    if (!type) {
      const hint = didYouMean(written.name, DEFINITION_TYPES.map(typeName));
      throw new Fault(
        'unknown-type',
        `There is no type of definition named "${written.name}".`,
        written.range,
        hint,
      );
    }
    const names = itemsOf(parser.leading(list(word('name'))));
    if (!this.scanner.next) {
      this.reading.problems.warn(
        'missing-value',
        'This Local names no attribute, and has no effect.',
        line.range,
      );
      return undefined;
    }
    const { at } = this.scanner;
    let label: PlacedName = parser.label('an attribute');
    if (this.continuesChain(type, label)) {
      this.scanner.at = at;
      label = { ...label, name: LOCAL.name, key: 'local' };
    }
    const statement = this.statement(type, label);
    return (
      statement &&
      names.map((name) => ({
        attribute: LOCAL,
        args: [written, name],
        range: line.range,
        key: this.item(name).key,
        local: { type, statement },
      }))
    );
  }

  /** In `Local: Line: A: Field: B: Width: 5` the second Local is implied: `Field` is not the line's list of fields. */
  private continuesChain(type: DefinitionType, label: PlacedName): boolean {
    const inner = definitionType(label.key);
    const attributes = this.reading.catalogue.attributes;
    const next = this.scanner.sees(/[^:"$@#]+:([^:"$@#]+):/y)?.[1];
    if (!inner || !next || !attributes.get(type)?.has('local')) return false;
    const key = nameKey(next);
    return /^(?:add|delete|replace|change)$/.test(key) || (attributes.get(inner)?.has(key) ?? false);
  }

  private modifier(type: DefinitionType, modifier: PlacedName): Statement | undefined {
    const { parser, scanner, text } = this;
    const { range } = this.line;
    const label = parser.label(`the attribute to ${modifier.key}`);
    const attributes = this.reading.catalogue.attributes.get(type);
    const attribute = attributes?.get(label.key);
    if (!attribute) {
      if (this.warnIfUnsupported(type, label)) return undefined;
      const hint = didYouMean(
        label.name,
        Array.from(attributes?.values() ?? [], ({ name }) => name),
      );
      throw new Fault(
        'unknown-attribute',
        `A ${typeName(type)} has no attribute "${label.name}".`,
        label.range,
        hint,
      );
    }
    if (modifier.key === 'delete') {
      const [items] = this.slots(label, optional(list(word('item'))));
      scanner.at = scanner.text.length;
      return { kind: 'delete', attribute, items: itemsOf(items).map((expr) => this.item(expr)), text, range };
    }
    const holdsOne = (attribute.holds ?? 'last') === 'last';
    if (modifier.key === 'add' || (holdsOne && !scanner.sees(/[^:"$]*:/y))) {
      const position = this.position();
      const entries = this.entries(attribute);
      return entries && { kind: 'add', attribute, position, entries, text, range };
    }
    const item = this.item(parser.leading(word('item')));
    const entries = this.entries(attribute);
    return entries && { kind: 'replace', attribute, item, entries, text, range };
  }

  private position(): ListPosition {
    const [, edge, side] = this.scanner.sees(POSITION) ?? [];
    this.scanner.take(POSITION);
    if (!side) return { at: edge?.toLowerCase() === 'beginning' ? 'beginning' : 'end' };
    return {
      at: side.toLowerCase() === 'before' ? 'before' : 'after',
      item: this.item(this.parser.leading(word('item'))),
    };
  }
}
