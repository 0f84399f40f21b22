import { Fault } from './diagnostic';
import { FormulaParser, PATH_START } from './formula';
import type { Signature, Slot } from './slots';
import { descendants, type Expr, type ExprOf } from './tree';
import { IF, SPACED_NAME } from './words';

/** What may end a slot's text besides the end of the line. */
interface Ends {
  readonly colon: boolean;
  readonly comma: boolean;
}

const FORMULA_START = /["“”'‘$@#(]/y;

/** Parses the value of one line, slot by slot. */
export class LineParser extends FormulaParser {
  /** Reads the slots of an attribute or action. An omitted one is undefined. */
  slots(signature: Signature): (Expr | undefined)[] {
    return this.fitting(() => this.readSlots(signature));
  }

  /** Reads bare words up to the next colon, and the colon. */
  label(what: string): ExprOf<'word'> {
    this.scanner.take(/:+/y);
    const word = this.text({ colon: true, comma: false });
    if (!word.name) this.scanner.expected(what);
    this.scanner.take(':');
    return word;
  }

  /** Reads one slot that others follow, and the colon after it. */
  leading(slot: Slot): Expr {
    const ends = { colon: true, comma: slot.list ?? false };
    const value = slot.list ? this.list(slot, ends) : this.value(slot, ends);
    this.scanner.take(':');
    return value;
  }

  private readSlots(signature: Signature): (Expr | undefined)[] {
    const { scanner } = this;
    const from = scanner.start;
    const args: (Expr | undefined)[] = [];
    for (const slot of signature.slots) {
      const isLast = slot === signature.slots.at(-1) && !slot.rest;
      const ends = { colon: !isLast || slot.kind !== 'formula', comma: slot.list ?? false };
      do {
        const present = args.length === 0 || scanner.take(':') !== undefined;
        // A doubled colon before a required or last value is tolerated as a typing error.
        if (present && (!slot.optional || isLast)) scanner.take(/:+(?=[\s\0]*[^\s\0:])/y);
        const empty = !present || scanner.next === '' || (scanner.next === ':' && ends.colon);
        if (empty && !slot.optional) throw this.missing(signature, slot, from);
        if (!present || (empty && scanner.next === '')) return args;
        const before = args.at(-1);
        const read = (before?.kind === 'word' && slot.after?.get(before.key)) || slot;
        args.push(empty ? undefined : slot.list ? this.list(read, ends) : this.value(read, ends));
      } while (slot.rest);
    }
    return args;
  }

  private list(slot: Slot, ends: Ends): Expr {
    const { scanner } = this;
    const from = scanner.start;
    const items: Expr[] = [];
    do if (!scanner.sees(/[,:]|$/y)) items.push(this.value(slot, ends));
    while (scanner.take(',') ?? this.lacksComma(items));
    return { kind: 'list', items, range: scanner.range(from) };
  }

  /** Among several items, quoted text straight after one can only be the next. */
  private lacksComma(items: readonly Expr[]): boolean {
    const { scanner } = this;
    if (items.length < 2 || scanner.next !== '"') return false;
    scanner.tolerate('missing-comma', 'A comma seems to be missing here, and is assumed.', scanner.at - 1);
    return true;
  }

  private value(slot: Slot, ends: Ends): Expr {
    const expr = this.written(slot, ends);
    if (!this.grammar.variable || ![slot.kind, slot.declares, slot.refers].includes('variable')) return expr;
    if (expr.kind === 'path') return { ...expr, path: this.variablePath(expr.path) };
    return expr.kind === 'word' ? { ...expr, ...this.grammar.variable(expr) } : expr;
  }

  private written(slot: Slot, ends: Ends): Expr {
    const { scanner } = this;
    switch (slot.kind) {
      case 'formula':
        return this.formulaOrText(ends);
      case 'action':
        return this.action();
      case 'assignments':
        return this.assignments();
      case 'text':
        return scanner.sees(/["“”]/y) ? this.expression() : this.text(ends);
      case 'name':
        return this.nameOrFormula(ends);
      case 'path':
      case 'variable':
        if (!(scanner.sees(PATH_START) ?? scanner.sees(/[\p{L}\p{N}_. \t\0]+\[/uy)))
          return this.nameOrFormula(ends);
        return this.slotPath(slot);
    }
  }

  /** Where a slot takes `*`, a scope's prefix may come before it, as in `().*`. The path then has no steps. */
  private slotPath(slot: Slot): Expr {
    const { scanner } = this;
    const from = scanner.start;
    const path = this.path(SPACED_NAME, true);
    if (path.steps.length === 0 && slot.also?.includes('*')) scanner.take('*');
    return { kind: 'path', path, range: scanner.range(from) };
  }

  private nameOrFormula(ends: Ends): Expr {
    const { scanner } = this;
    const computed = scanner.sees(FORMULA_START) ?? (scanner.sees(IF) && scanner.sees(/.*\bthen\b/iy));
    return computed ? this.expression() : this.text(ends);
  }

  /** Reads text as written. The colons of a drive letter or of a web address do not end it. */
  private text({ colon, comma }: Ends): ExprOf<'word'> {
    const { scanner } = this;
    const from = scanner.start;
    const stops = (colon ? ':' : '') + (comma ? ',' : '');
    scanner.take(/[a-z]:(?=[\\/])|[a-z]+:[\\/]{2}[^\s:,/]*(?::\d+)?/iy);
    scanner.at = Math.max(scanner.at, from);
    while (scanner.at < scanner.text.length && !stops.includes(scanner.text.charAt(scanner.at))) scanner.at++;
    while (scanner.at > from && /[\s\0]/.test(scanner.text.charAt(scanner.at - 1))) scanner.at--;
    return scanner.wordFrom(from);
  }

  /**
   * Unquoted text such as `Profit and Loss (net)` or `http://host/a` stands for itself. It is told from a
   * formula by having no quotes or prefix symbols, and by not being arithmetic or logic on constants.
   */
  private formulaOrText(ends: Ends): Expr {
    const { scanner } = this;
    const { at } = scanner;
    const isConditional = scanner.sees(IF) !== null;
    const text = this.text(ends);
    const end = scanner.at;
    scanner.at = at;
    const isAddress = /^[a-z]+:[\\/]/i.test(text.name);
    const isProse =
      !isConditional &&
      !/^[('‘]|["“”]|(?<![\p{L}\p{N}])[$@#]+[\p{L}_.(]/u.test(text.name) &&
      (/\p{L}/u.test(text.name) || !/\d/.test(text.name));
    if (!isAddress && !isProse) return this.expression();

    const parsed = scanner.attempt(() => this.expression());
    if (!(parsed instanceof Fault) && scanner.at >= end) {
      if (!descendants(parsed).some(({ kind }) => kind === 'word')) return parsed;
    }
    scanner.at = end;
    return text;
  }

  private action(): Expr {
    const { scanner } = this;
    const from = scanner.start;
    // A computed action is the action named Action.
    const isComputed = scanner.sees(FORMULA_START) ?? scanner.sees(/if\b[^:]*?[$@#]/iy);
    const { name, key } = isComputed ? { name: 'Action', key: 'action' } : this.label('an action');
    const signature = this.grammar.action(key);
    if (!signature) scanner.at = scanner.text.length;
    const args = signature ? this.slots(signature) : [];
    // The colon after an action that takes nothing belongs to the surplus, which the line's reader reports.
    if (signature?.slots.length === 0 && scanner.next && scanner.text[scanner.at - 1] === ':') scanner.at--;
    return { kind: 'action', name, key, args, range: scanner.range(from) };
  }

  private assignments(): Expr {
    const { scanner } = this;
    const from = scanner.start;
    const items: ExprOf<'assignments'>['items'][number][] = [];
    do {
      const path = this.path(SPACED_NAME);
      scanner.expect(':', '":" and a value');
      items.push({ path, value: this.formulaOrText({ colon: false, comma: true }) });
    } while (scanner.take(/,[\s\0,+]*(?=[^\s\0])/y));
    return { kind: 'assignments', items, range: scanner.range(from) };
  }
}
