import type { Block, BodyLine } from '../syntax/outline';
import { action, condition, formula, list, named, optional, verbatim, word } from '../syntax/slots';
import type { Range } from '../syntax/source';
import { constantText, itemsOf, type Expr, type Name } from '../syntax/tree';
import { nameKey } from '../values/names';
import { dataTypeNamed, type DataType } from '../values/value';
import type { Attribute, Entry, NamedFormula, Statement } from './attribute';
import { StatementReader, type Reading } from './statements';
import { didYouMean } from './suggest';

/** A user-defined field: an extra stored method, or with `aggregate` an extra sub-collection. */
export interface UdfDeclaration {
  readonly name: string;
  readonly type: DataType | 'aggregate';
  readonly index?: Expr;
}

/** A key that works on every form, or on every menu: a Button by name, or a key and action given in place. */
export type SystemKey =
  { readonly button: Expr } | { readonly name: string; readonly key: Expr; readonly action: Expr };

const SECTIONS = ['Formula', 'Variable', 'UDF', 'Event', 'Form Keys', 'Menu Keys'];

const sectionOf = ({ subject }: Block): string =>
  subject.key.replace(/^(formula|variable|udf|event)(?:e|s|es)$/, '$1');

export const isFormulaSection = (block: Block): boolean =>
  block.type.key === 'system' && sectionOf(block) === 'formula';

/** The events that are raised outside any report. */
const SYSTEM_EVENTS = [
  'System Start',
  'Load Company',
  'Timer',
  'NatLang Query',
  'Before Delete Object',
  'After Delete Object',
  'Before Cancel Object',
  'After Cancel Object',
  'Close Company',
  'System End',
] as const;
export type SystemEvent = (typeof SYSTEM_EVENTS)[number];

const HANDLER: Attribute = {
  name: 'An event',
  on: [],
  slots: [word('event'), condition, action],
  help: 'A label, which for a timer is its name, then the event, a condition and an action.',
  example: { tdl: 'Greet: Load Company: Yes: Log: "loaded"' },
};

export interface SystemFormula extends NamedFormula {
  /** Its line. */
  readonly text: string;
}

/** What the `[System: ...]` sections declare. They accumulate over any number of blocks. */
export class SystemSections {
  /** Only those of the blocks that were added here. */
  readonly formulas = new Map<string, SystemFormula>();
  /** Entries of the Variable and List Variable attributes, in written order. */
  readonly variables: Entry[];
  readonly udfs: Map<string, UdfDeclaration>;
  /** By label. The key of each entry is that of its event. */
  readonly events: Map<string, Entry>;
  readonly formKeys: SystemKey[];
  readonly menuKeys: SystemKey[];

  /** It starts as a copy of `library`. `replacesFormula` is told of each new formula, and says whether that takes the place of the library's. */
  constructor(
    private readonly reading: Reading,
    library?: SystemSections,
    private readonly replacesFormula?: (name: Name, range: Range) => boolean,
  ) {
    this.variables = [...(library?.variables ?? [])];
    this.udfs = new Map(library?.udfs);
    this.events = new Map(library?.events);
    this.formKeys = [...(library?.formKeys ?? [])];
    this.menuKeys = [...(library?.menuKeys ?? [])];
  }

  /** Returns the block's formulas, variables and events as statements, for the checker. */
  add(block: Block): Statement[] {
    const { problems, catalogue } = this.reading;
    const { subject, modifier } = block;
    const section = sectionOf(block);
    if (!SECTIONS.some((name) => nameKey(name) === section)) {
      const known = catalogue.vocabulary.attributes.get('system');
      if (['', 's'].some((plural) => known?.has(subject.key + plural))) {
        problems.warn(
          'unsupported-section',
          `[System: ${subject.name}] is not supported, and has no effect.`,
          subject.range,
        );
      } else {
        problems.error(
          'unknown-section',
          `There is no System section named "${subject.name}".`,
          subject.range,
          didYouMean(subject.name, SECTIONS),
        );
      }
      return [];
    }
    const mayReopen = section === 'formula' || section === 'variable';
    if (modifier && !(modifier === '#' && mayReopen)) {
      const message = `"${modifier}" has no meaning on [System: ${subject.name}], and is ignored.`;
      problems.warn('system-modifier', message, block.header);
    }
    return block.lines.flatMap((line) => {
      const reader = new StatementReader(this.reading, block.code, line);
      if (section === 'variable') return this.variable(reader, line, modifier === '#') ?? [];
      if (section === 'formula') return reader.whole(() => this.formula(reader, modifier === '#')) ?? [];
      if (section === 'event') return reader.whole(() => this.event(reader, line)) ?? [];
      if (section === 'udf') reader.whole(() => this.udf(reader, line));
      else
        reader.whole(() => this.keys(reader, line, section === 'formkeys' ? this.formKeys : this.menuKeys));
      return [];
    });
  }

  private warnOfOverride(kind: string, { name, range }: BodyLine['label']): void {
    const message = `The system ${kind.toLowerCase()} "${name}" already exists, and this replaces it.`;
    this.reading.problems.warn(
      'system-override',
      message,
      range,
      `To alter it on purpose, use [#System: ${kind}].`,
    );
  }

  private formula(reader: StatementReader, reopened: boolean): Statement {
    const statement = reader.formula();
    const { formula, text } = statement;
    if (!reopened && (this.formulas.has(formula.key) || this.replacesFormula?.(formula, formula.range)))
      this.warnOfOverride('Formula', formula);
    this.formulas.set(formula.key, { ...formula, text });
    return statement;
  }

  /** A line is `Name : value`, a bare name, or a declaration as a report would write it. */
  private variable(
    reader: StatementReader,
    { label, range, value }: BodyLine,
    reopened: boolean,
  ): Statement | undefined {
    const attributes = this.reading.catalogue.attributes.get('report');
    const declaring = /^(?:list)?var(?:iables?)?$/.test(label.key) ? attributes?.get(label.key) : undefined;
    const attribute = declaring ?? attributes?.get('variable');
    if (!attribute) return undefined;
    const name = { ...label, ...this.reading.grammar.variable?.(label) };
    const plain = (start?: Expr): Entry[] => [
      { attribute, args: [{ kind: 'word', ...name }, undefined, start], range, key: name.key },
    ];
    const entries = !value
      ? plain()
      : reader.whole(() =>
          declaring
            ? reader.entries(declaring)
            : plain(reader.parser.slots({ name: label.name, slots: [optional(formula('value'))] })[0]),
        );
    if (!entries) return undefined;
    if (!declaring && !reopened && this.variables.some(({ key }) => key === label.key))
      this.warnOfOverride('Variable', label);
    this.variables.push(...entries);
    return { kind: 'set', attribute, entries, text: '', range };
  }

  private event(reader: StatementReader, { label, range }: BodyLine): Statement {
    const entries = reader.entries(HANDLER) ?? [];
    for (const entry of entries) {
      this.events.set(label.key, entry);
      if (SYSTEM_EVENTS.some((event) => nameKey(event) === entry.key)) continue;
      const name = constantText(entry.args[0]) ?? entry.key;
      const message = `The system event "${name}" is not raised, so this never runs.`;
      this.reading.problems.warn(
        'unsupported-event',
        message,
        entry.args[0]?.range,
        didYouMean(name, SYSTEM_EVENTS),
      );
    }
    return { kind: 'set', attribute: HANDLER, entries, text: '', range };
  }

  private udf(reader: StatementReader, { label }: BodyLine): true {
    const [written, index] = reader.parser.slots({
      name: label.name,
      slots: [word('type'), optional(formula('index'))],
    });
    const name = constantText(written) ?? '';
    const type = nameKey(name) === 'aggregate' ? 'aggregate' : dataTypeNamed(name);
    if (type) this.udfs.set(label.key, { name: label.name, type, index });
    else this.reading.problems.error('unknown-keyword', `"${name}" is not a data type.`, written?.range);
    return true;
  }

  private keys(reader: StatementReader, { label }: BodyLine, keys: SystemKey[]): true {
    const { name } = label;
    if (/^(?:key|button)s?$/.test(label.key)) {
      const [buttons] = reader.parser.slots({ name, slots: [list(named('button'))] });
      keys.push(...itemsOf(buttons).map((button) => ({ button })));
    } else {
      const [key, does] = reader.parser.slots({ name, slots: [verbatim('key'), action] });
      if (key && does) keys.push({ name, key, action: does });
    }
    return true;
  }
}
