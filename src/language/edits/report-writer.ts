/** The parts of a new report that a list and a matrix have in common. */
import type { DataType, DefinitionType } from '../../engine/entry/language';
import { nameKey, typeName } from '../../engine/entry/source';
import type { Analysis } from '../analysis';
import { formatSource, headerText } from '../format';
import type { SchemaMember } from '../schema';
import { joined, quoted } from '../text';
import { Refused } from './draft';
import { baseField } from './fields';
import { sourceMethods } from './report-sources';
import { freeName, type Words } from './writing';

export interface ReportDesign {
  readonly title: string;
  /** As in `ReportSource`. */
  readonly source: string;
}

/** A line of a definition, or nothing where a choice leaves it out. */
type Maybe = Words | false | undefined;

export const localField = (field: string, ...words: string[]): Words => ['Local', 'Field', field, ...words];

export const HEADING_LOOKS = [
  ['Border', 'Thin Top Bottom'],
  localField('Default', 'Type', 'String'),
  localField('Default', 'Style', 'Normal Bold'),
];
export const TOTAL_LOOKS = [['Border', 'Totals'], localField('Default', 'Style', 'Normal Bold')];

const WIDTHS: Partial<Record<DataType, string>> = { string: '24', date: '12', logical: '12' };
export const widthOf = (dataType?: DataType): Words => ['Width', (dataType && WIDTHS[dataType]) ?? '16'];

export const sortLine = (keys: readonly string[]): Words[] =>
  keys.length > 0 ? [['Sort', 'Default', keys.join(', ')]] : [];

export class ReportWriter {
  /** The name of the report and of its form. */
  readonly report: string;
  private readonly prefix: string;
  private readonly members: readonly SchemaMember[];
  private readonly taken = new Set<string>();
  private readonly text: string[] = [];

  constructor(
    private readonly analysis: Analysis,
    private readonly title: string,
    private readonly source: string,
  ) {
    const words = title
      .match(/[a-z0-9]+/gi)
      ?.join(' ')
      .replace(/^[\d ]+/, '');
    this.report = freeName(analysis, 'report', words?.length ? words : 'My Report');
    // Tally has one namespace for all programs, so each name starts with the report's initials.
    const parts = this.report.split(' ');
    this.prefix = parts.length > 1 ? parts.map((word) => word.charAt(0).toUpperCase()).join('') : this.report;
    this.members = sourceMethods(analysis, source);
    if (this.members.length === 0 && !this.isCollection)
      throw new Refused(`There is no collection or type named "${source}".`);
  }

  private get isCollection(): boolean {
    const { program, catalogue } = this.analysis;
    const found = program.names('collection').find(({ key }) => key === nameKey(this.source));
    return found !== undefined && (found.own || !catalogue.isObjectType(this.source));
  }

  /** A method of the source, spelled as the schema spells it. */
  member(method: string): SchemaMember {
    const name = joined(method).replace(/^\$/, '');
    if (!/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name))
      throw new Refused(`"${method}" is not the name of a method.`);
    return this.members.find((member) => nameKey(member.name) === nameKey(name)) ?? { name };
  }

  /** A name that nothing else of its type has. */
  name(type: DefinitionType | 'formula', words: string): string {
    const { program } = this.analysis;
    for (let count = 1; ; count++) {
      const name = `${this.prefix} ${words}${count > 1 ? ` ${count}` : ''}`;
      const key = nameKey(name);
      const exists = program.has(type, key);
      if (exists || this.analysis.tallyHas(type, key) || this.taken.has(type + key)) continue;
      this.taken.add(type + key);
      return name;
    }
  }

  define(type: DefinitionType | 'system', name: string, ...lines: Maybe[]): string {
    const header = headerText('', type === 'system' ? 'System' : typeName(type), name);
    this.text.push(header, ...lines.flatMap((words) => (words ? words.join(' : ') : [])), '');
    return name;
  }

  comment(text: string): void {
    this.text.push(`;; ${text}`);
  }

  section(text: string): void {
    this.text.push(`;; ---- ${text} ----`, '');
  }

  /** The report, its form and a title above the part that is to come. */
  frame(part: string): void {
    const [form, heading] = [this.name('form', 'Form'), this.name('part', 'Heading')];
    const [line, title, period] = [
      this.name('line', 'Heading'),
      this.name('field', 'Title'),
      this.name('field', 'Period'),
    ];
    const caption = quoted(this.title.trim() || this.report);
    this.define('report', this.report, ['Title', caption], ['Form', form]);
    this.define(
      'form',
      form,
      ['Parts', `${heading}, ${part}`],
      ['Width', '100% Screen'],
      ['Height', '100% Screen'],
    );
    this.define('part', heading, ['Lines', line]);
    this.define('line', line, ['Fields', title], ['Right Fields', period], ['Height', '2']);
    this.define('field', title, ['Info', caption], ['Style', 'Large Bold']);
    this.define('field', period, ['Info', '@@DSPDateStr'], ['Align', 'Right']);
  }

  /** Defines what the source needs, and returns a collection whose objects have the methods, with `more` lines. */
  objects(methods: readonly string[], more: readonly Words[] = []): string {
    if (this.isCollection && more.length === 0) return this.source;
    const name = this.name('collection', 'Objects');
    if (this.isCollection) return this.define('collection', name, ['Collection', this.source], ...more);
    const [type = '', ...walk] = this.source.split('.');
    const stored: Maybe[] = [
      ['Type', nameKey(type) === 'bill' ? 'Bills' : type],
      nameKey(type) === 'voucher' && ['Filter', 'IsNonOptionalCancelledVchs'],
    ];
    const wanted = [...new Set(methods)];
    if (walk.length === 0)
      return this.define('collection', name, ...stored, ['Fetch', wanted.join(', ')], ...more);
    const owners = this.define('collection', this.name('collection', 'Source'), ...stored);
    const computes = wanted.map((method) => ['Compute', method, `$${method}`]);
    return this.define(
      'collection',
      name,
      ['Source Collection', owners],
      ['Walk', walk.join(', ')],
      ...computes,
      ...more,
    );
  }

  field(name: string, dataType: DataType | undefined, value: string, ...more: Maybe[]): void {
    const base = baseField(dataType);
    this.define('field', name, ['Use', base], ['Set As', value], dataType && ['Style', 'Normal'], ...more);
  }

  get finished(): string {
    return formatSource(this.text.join('\n'), this.analysis.library);
  }
}
