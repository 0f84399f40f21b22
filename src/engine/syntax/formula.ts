import { decimal } from '../values/decimal';
import { nameKey } from '../values/names';
import { Fault, type Problems } from './diagnostic';
import { codeOf } from './lexical';
import { OperatorParser } from './operators';
import { Scanner } from './scanner';
import { formula, rest, type Signature, type Slot } from './slots';
import type { SourceFile } from './source';
import type { Expr, Name, PathStart, Path, Step } from './tree';
import { IDENTIFIER, SPACED_NAME } from './words';

/** What the parser must be told, since a colon's meaning depends on the names around it. */
export interface Grammar {
  function(key: string): Signature | undefined;
  action(key: string): Signature | undefined;
  isPrimaryType(name: string): boolean;
  isSubCollection(name: string): boolean;
  /** The name under which a variable is kept, if that is not the one written. */
  variable?(name: Name): Name;
}

/**
 * How many of the ambiguous colons a call or method takes, from most to fewest. The parser tries the next level
 * only if a required slot is left empty.
 */
const GREED_LEVELS = ['all', 'unspaced', 'required'] as const;

const ANY_ARGUMENTS = [rest(formula('value'))];
const POSITIONS = new Map([
  ['first', 1],
  ['last', -1],
]);
const NAMED_ORIGIN = /\([\s\0]*([\p{L}][\p{L} ]*?)[\s\0]*,/uy;
export const PATH_START = /\([\s\0]*(?:\)|\p{L}[\p{L} ]*,)|[.…]/uy;

/** Parses whole formulas: the operators, and the references that `$`, `@` and `#` introduce. */
export class FormulaParser extends OperatorParser {
  private greed: (typeof GREED_LEVELS)[number] = 'all';

  constructor(
    scanner: Scanner,
    protected readonly grammar: Grammar,
  ) {
    super(scanner);
  }

  protected reference(): Expr | undefined {
    const { scanner } = this;
    const from = scanner.start;
    const symbol = scanner.take(/\$\$?|@@?|##?/y);
    switch (symbol) {
      case undefined:
        return undefined;
      case '$$':
        return this.call(from);
      case '$':
        return { kind: 'method', path: this.qualified(this.path(IDENTIFIER)), range: scanner.range(from) };
      case '##':
        return {
          kind: 'variable',
          path: this.variablePath(this.path(IDENTIFIER)),
          range: scanner.range(from),
        };
      case '#':
        return { kind: 'field', ...this.name(IDENTIFIER), range: scanner.range(from) };
      default:
        return {
          kind: 'formula',
          system: symbol === '@@',
          ...this.name(IDENTIFIER),
          range: scanner.range(from),
        };
    }
  }

  protected variablePath(path: Path): Path {
    const [first, ...others] = path.steps;
    const kept = first && this.grammar.variable?.(first);
    return kept ? { ...path, steps: [{ ...first, ...kept }, ...others] } : path;
  }

  /** Reads slots at the greediest level that leaves no required slot empty. */
  protected fitting<T>(read: () => T): T {
    if (this.greed !== 'all') return read();
    let first: Fault | undefined;
    try {
      for (const greed of GREED_LEVELS) {
        this.greed = greed;
        const result = this.scanner.attempt(read);
        if (!(result instanceof Fault)) return result;
        first ??= result;
        if (result.code !== 'syntax-missing-value') break;
      }
    } finally {
      this.greed = 'all';
    }
    throw first as Fault;
  }

  protected missing(signature: Signature, slot: Slot, from: number, prefix = ''): Fault {
    const labels = signature.slots.map(({ label, optional }) => (optional ? `[${label}]` : label));
    const hint = `Write ${[prefix + signature.name, ...labels].join(' : ')}.`;
    const message = `${prefix}${signature.name} needs its ${slot.label}.`;
    return new Fault(
      'syntax-missing-value',
      message,
      this.scanner.range(Math.min(from, this.scanner.at)),
      hint,
    );
  }

  /** Reads a dotted path. `names` says whether its names may hold spaces; `bare` lets it end after its origin. */
  protected path(names: RegExp, bare = false): Path {
    const { scanner } = this;
    const origin = this.origin();
    const steps: Step[] = [];
    if (bare && !scanner.sees(names)) return { origin, steps };
    do steps.push(this.step(names));
    while (scanner.take(/(?:\s*\0[\s\0]*|(?<=\])\s*)?\.(?=[\s\0]*[\p{L}_])/uy, scanner.at));
    return { origin, steps };
  }

  private origin(): PathStart {
    const { scanner } = this;
    if (scanner.take(/\(\s*\)\s*\.?/y)) return { kind: 'root' };
    const type = scanner.sees(NAMED_ORIGIN)?.[1];
    if (type) {
      scanner.take(NAMED_ORIGIN);
      const name = this.expression();
      scanner.expect(')', '")"');
      scanner.take('.');
      return { kind: 'named', type, name };
    }
    const dots = scanner.take(/[.…]+/y)?.replaceAll('…', '...') ?? '.';
    return { kind: 'relative', up: dots.length - 1 };
  }

  private step(names: RegExp): Step {
    const { scanner } = this;
    const name = this.name(names);
    if (!scanner.take('[')) return name;
    const index = position(this.expression());
    const condition = scanner.take(',') ? this.expression() : undefined;
    scanner.expect(']', '"]"');
    return { ...name, index, condition };
  }

  private name(pattern: RegExp): Name {
    const from = this.scanner.start;
    this.scanner.expect(pattern, 'a name');
    const { name, key } = this.scanner.wordFrom(from);
    return { name, key };
  }

  /** Takes a colon that could also belong to the enclosing construct. */
  private takeSpareColon(): boolean {
    const { scanner, greed } = this;
    if (greed === 'required' || (greed === 'unspaced' && scanner.start > scanner.at)) return false;
    return scanner.take(':') !== undefined;
  }

  /** Folds the older suffixes, `:Type:name` and `:SubCollection:First`, into a path. */
  private qualified(path: Path): Path {
    const { scanner, grammar } = this;
    const { at } = scanner;
    const word = this.takeSpareColon() ? scanner.take(SPACED_NAME) : undefined;
    if (word && scanner.take(':')) {
      if (grammar.isPrimaryType(word)) {
        const origin: PathStart = { kind: 'named', type: word, name: this.operand() };
        return path.origin.kind === 'named' ? path : { origin, steps: path.steps };
      }
      if (grammar.isSubCollection(word) || scanner.sees(/(?:first|last)\b/iy)) {
        const step = { name: word, key: nameKey(word), index: position(this.operand()) };
        return this.qualified({ origin: path.origin, steps: [step, ...path.steps] });
      }
    }
    scanner.at = at;
    return path;
  }

  private call(from: number): Expr {
    const name = this.name(IDENTIFIER);
    const signature = this.grammar.function(name.key) ?? { name: name.name, slots: ANY_ARGUMENTS };
    const args = this.fitting(() => this.arguments(signature, from));
    return { kind: 'call', ...name, args, range: this.scanner.range(from) };
  }

  private arguments(signature: Signature, from: number): (Expr | undefined)[] {
    const args: (Expr | undefined)[] = [];
    for (const slot of signature.slots) {
      if (slot.adjoining && !this.scanner.sees(/:\S/y, this.scanner.at)) return args;
      do {
        if (!(slot.optional ? this.takeSpareColon() : this.scanner.take(':'))) {
          if (slot.optional) return args;
          throw this.missing(signature, slot, from, '$$');
        }
        args.push(slot.optional && this.scanner.sees(/[:)]|$/y) ? undefined : this.argument(slot));
      } while (slot.rest);
    }
    return args;
  }

  private argument(slot: Slot): Expr {
    const { scanner } = this;
    const from = scanner.start;
    // Format keywords may go unquoted, commas and all.
    if (slot.label === 'format' && scanner.take(/[a-z]+(?:,[a-z]+)+/iy)) return scanner.wordFrom(from);
    if (slot.kind === 'formula') return this.operand();
    if (scanner.take(/[*?]/y)) return scanner.wordFrom(from);
    const isPath = scanner.sees(PATH_START) ?? scanner.sees(/[\p{L}_][\p{L}\p{N}_.]*\[/uy);
    if (!isPath || slot.kind === 'name') return this.operand();
    return { kind: 'path', path: this.path(IDENTIFIER), range: scanner.range(from) };
  }
}

/** First and Last are the positions 1 and -1. */
function position(index: Expr): Expr {
  const number = index.kind === 'word' ? POSITIONS.get(index.key) : undefined;
  return number ? { kind: 'literal', value: decimal(number), range: index.range } : index;
}

/** Reads a text that is one formula. Undefined means that it has a syntax error, which is reported. */
export function parseExpression(file: SourceFile, grammar: Grammar, problems: Problems): Expr | undefined {
  const scanner = new Scanner(codeOf(file, problems), { file: file.path, from: 0, to: file.text.length });
  const result = scanner.attempt(() => {
    const expr = new FormulaParser(scanner, grammar).expression();
    return scanner.next ? scanner.expected('an operator or the end of the formula') : expr;
  });
  if (!(result instanceof Fault)) return result;
  problems.add(result.problem);
  return undefined;
}
