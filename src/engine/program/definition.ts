import type { Problems } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import { constantText, type Expr } from '../syntax/tree';
import { nameKey } from '../values/names';
import {
  OPTION,
  SWITCH,
  USE,
  type Attribute,
  type Entry,
  type Item,
  type NamedFormula,
  type Statement,
} from './attribute';
import type { DefinitionType } from './types';

const NONE: readonly Entry[] = [];
/** Each Use can double a fingerprint. In place of a longer one goes a random number, which makes it unlike any other. */
const LONGEST_INHERITED = 100_000;

/** What amending a definition needs of the program. */
export interface AmendContext {
  readonly problems: Problems;
  /** The definition that a Use entry names. */
  used(type: DefinitionType, entry: Entry): Definition | undefined;
  /** Whether a definition is only a piece of a whole, so that the items its modifiers look for may lie elsewhere. */
  isPartial(definition: Definition): boolean;
  /** The text of a menu item's caption, where that is a system formula of plain text. */
  captionOf(written: Expr | undefined): string;
  /** The library's modifiers do not complain of an item that the program has taken away. */
  isLibraryFile(path: string): boolean;
  /** Whether Tally has a definition of this name, and the library has none. */
  isOnlyTallys(type: string | undefined, key: string): boolean;
}

/** A definition with its load-time modifiers applied. It never changes: Option and Local derive others from it. */
export class Definition {
  private readonly derived = new Map<object, Definition>();

  constructor(
    readonly type: DefinitionType,
    readonly name: string,
    readonly key: string,
    /** Its header. */
    readonly range: Range,
    private readonly attributes = new Map<Attribute, readonly Entry[]>(),
    private readonly locals = new Map<string, NamedFormula>(),
    private text = `${type}:${key} in ${range.file}`,
  ) {}

  /** All the text that went into it, so equal in two programs only if it means the same in both. */
  get fingerprint(): string {
    return this.text;
  }

  /** Its local formulas, by key. Those of an Object are its methods. */
  get formulas(): ReadonlyMap<string, NamedFormula> {
    return this.locals;
  }

  has(attribute: Attribute): boolean {
    return this.attributes.has(attribute);
  }

  entries(attribute: Attribute): readonly Entry[] {
    return this.attributes.get(attribute) ?? NONE;
  }

  last(attribute: Attribute): Entry | undefined {
    const entries = this.attributes.get(attribute);
    return entries?.[entries.length - 1];
  }

  /** One slot of the attribute's last entry. */
  arg(attribute: Attribute, slot = 0): Expr | undefined {
    return this.last(attribute)?.args[slot];
  }

  /** This definition after further lines: Use first, then plain attributes, then Add, Delete and Replace. */
  amended(statements: readonly Statement[], context: AmendContext): Definition {
    return this.derive(statements, (copy) => {
      for (const statement of statements) {
        if (statement.kind !== 'set' || statement.attribute !== USE) continue;
        for (const entry of statement.entries) copy.inherit(context.used(this.type, entry));
      }
      for (const statement of statements) {
        copy.text += `\n${statement.text}`;
        if (statement.kind === 'formula') copy.locals.set(statement.formula.key, statement.formula);
        else if (statement.kind === 'set' && statement.attribute !== USE)
          copy.insert(statement.attribute, statement.entries);
      }
      for (const statement of statements) copy.modify(statement, context);
    });
  }

  /** This definition on top of another, as if its first line were a Use. */
  basedOn(base: Definition): Definition {
    return this.derive(base, (copy) => copy.inherit(base));
  }

  /** This definition without its Option and Switch lines, for once they have been applied. */
  get settled(): Definition {
    return this.derive(OPTION, (copy) => {
      copy.attributes.delete(OPTION);
      copy.attributes.delete(SWITCH);
    });
  }

  private derive(cause: object, change: (copy: Definition) => void): Definition {
    let copy = this.derived.get(cause);
    if (!copy) {
      const { type, name, key, range, attributes, locals, text } = this;
      copy = new Definition(type, name, key, range, new Map(attributes), new Map(locals), text);
      change(copy);
      this.derived.set(cause, copy);
    }
    return copy;
  }

  private inherit(base: Definition | undefined): void {
    if (!base) return;
    this.text += `\n(${base.text.length > LONGEST_INHERITED ? Math.random() : base.text})`;
    for (const [key, formula] of base.locals) this.locals.set(key, formula);
    for (const [attribute, entries] of base.attributes) this.insert(attribute, entries);
  }

  private insert(attribute: Attribute, added: readonly Entry[], at = Infinity): void {
    const list = attribute.joins ?? attribute;
    if ((list.holds ?? 'last') === 'last') return this.put(list, added.slice(-1));
    const present = this.entries(list);
    const held = new Set(present.map(identity));
    const fresh = added.filter((entry) => !held.has(identity(entry)) && held.add(identity(entry)));
    this.put(list, [...present.slice(0, at), ...fresh, ...present.slice(at)]);
  }

  private put(list: Attribute, entries: readonly Entry[]): void {
    if (entries.length > 0) this.attributes.set(list, entries);
    else this.attributes.delete(list);
  }

  private modify(statement: Statement, context: AmendContext): void {
    if (statement.kind === 'set' || statement.kind === 'formula') return;
    const list = statement.attribute.joins ?? statement.attribute;
    const entries = this.entries(list);
    const find = (item: Item): number => {
      let index = entries.findIndex(({ key }) => key === item.key);
      if (index < 0 && this.type === 'menu')
        index = entries.findIndex(({ args }) => nameKey(context.captionOf(args[0])) === item.key);
      // Tally's reports set variables that ours leave alone, which is all that deleting such a line asks for.
      const isMoot =
        statement.kind === 'delete' && list.name === 'Set' && context.isLibraryFile(this.range.file);
      if (index < 0 && !isMoot && !context.isPartial(this) && !context.isLibraryFile(item.expr.range.file)) {
        const message = `"${this.name}" has no such ${list.name}${constantText(item.expr) ? ` as "${constantText(item.expr) ?? ''}"` : ''}.`;
        const hint = statement.kind === 'add' ? 'The new one goes at the end.' : 'The line has no effect.';
        context.problems.warn('missing-item', message, item.expr.range, hint);
      }
      return index;
    };

    if (statement.kind === 'delete') {
      // Deleting what Tally lists and we lack leaves the list as the program meant it.
      const isMoot = ({ key }: Item): boolean =>
        !entries.some((entry) => entry.key === key) && context.isOnlyTallys(list.slots[0]?.refers, key);
      const doomed = new Set(
        statement.items.map((item) => (isMoot(item) ? undefined : entries[find(item)]?.key)),
      );
      this.put(list, doomed.size > 0 ? entries.filter(({ key }) => !doomed.has(key)) : []);
    } else if (statement.kind === 'replace') {
      const index = find(statement.item);
      if (index < 0) return;
      this.put(list, entries.toSpliced(index, 1));
      this.insert(list, statement.entries, index);
    } else if (list === USE) {
      for (const entry of statement.entries) this.inherit(context.used(this.type, entry));
    } else {
      const { position } = statement;
      const anchor = 'item' in position ? find(position.item) : position.at === 'beginning' ? 0 : -1;
      this.insert(
        list,
        statement.entries,
        anchor < 0 ? Infinity : anchor + (position.at === 'after' ? 1 : 0),
      );
    }
  }
}

/** A list holds a bare name once, and any other entry once however many Uses bring it. */
function identity(entry: Entry): Entry | string {
  const isBareName =
    entry.attribute.holds === 'items' && entry.args.length === 1 && entry.args[0]?.kind === 'word';
  return isBareName ? entry.key : entry;
}
