import type { Books } from '../books/books';
import type { Query } from '../books/gather';
import type { DataObject, Period } from '../books/object';
import type { Udfs } from '../books/schema/object-types';
import type { NamedFormula } from '../program/attribute';
import type { Definition } from '../program/definition';
import type { Program } from '../program/program';
import type { DefinitionType, NameType } from '../program/types';
import { applyOptions, type Chooser } from '../program/variants';
import { Fault } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import type { Expr } from '../syntax/tree';
import { dayOf } from '../values/calendar';
import { toLogical, toText } from '../values/convert';
import type { Locale } from '../values/format';
import { nameKey } from '../values/names';
import { is, type Value } from '../values/value';
import { Exhausted, placed, type Budget } from './budget';
import { implicitVariable, untypedVariable } from './declarations';
import { Frame } from './frame';
import type { Progress } from './host';
import type { Formula } from './records';
import type { Dependencies } from './dependencies';
import type { SessionState } from './session-state';
import { FieldOwner } from './state-field';
import type { Cell, Source, Tracker } from './tracking';
import { Variable, type Template } from './variable';

const NOTHING: Formula = () => null;

/** Evaluates formulas, and holds the state of one loaded program. An edit of the source makes a new one. */
export class Runtime extends FieldOwner {
  /** The context outside any report or function. */
  readonly system: Frame;
  readonly tracker: Tracker;
  readonly dependencies: Dependencies;
  readonly budget: Budget;
  /** The outcome of the last action that has one. */
  readonly lastResult: Cell<Value>;
  /** Counts what evaluation has done that a user could notice, such as logging. */
  effects = 0;
  /** Re-evaluates the fields whose evaluation has such effects. The screen supplies it. */
  refresh: (() => void) | undefined;
  /** The progress bars that are showing, outermost first. */
  progressBars: readonly Progress[] = [];
  /** The check on the time that the recursion under way has taken. */
  recursionWatchdog: (() => void) | undefined;
  /** The system formulas that are being evaluated in the place of a method. */
  readonly formulasAsMethods = new Set<NamedFormula>();
  /** The lines that abandoned evaluations have logged, and that no later one has reached again. */
  readonly logged: string[] = [];
  /** Collects the lines that are logged, while they are wanted for a file. */
  logCopy: string[] | undefined;
  /** The program's UDFs, once their numbers have been evaluated. */
  udfs: Udfs = new Map();
  private moment: Date | undefined;
  private readonly compiled = new Map<Expr, Formula>();

  constructor(
    readonly session: SessionState,
    readonly program: Program,
  ) {
    super();
    this.tracker = session.tracker;
    this.lastResult = this.tracker.cell<Value>(false);
    this.system = new Frame(this, session.scope);
    this.dependencies = session.dependencies;
    this.budget = session.budget;
  }

  /** Whatever reads the books here is computed again after any change to them. */
  get books(): Books {
    this.dependencies.books.all.read();
    return this.untrackedBooks;
  }

  /** Several programs may share the books, so each puts its own UDFs in force as it reaches them. */
  private get untrackedBooks(): Books {
    const { books } = this.session;
    books.useUdfs(this.udfs);
    return books;
  }

  /** The part of the books that no voucher affects. */
  get masters(): Pick<Books, 'name' | 'currency' | 'reservedName' | 'belongsTo'> {
    this.dependencies.books.masters.read();
    return this.session.books;
  }

  /** As `Books.find`, depending only on the objects of that type. */
  find(typeName: string, name: string): DataObject | undefined {
    const { books } = this.session;
    this.dependencies.books.listOf(books.type(typeName)).read();
    return books.find(typeName, name);
  }

  /** As `Books.gather` for a frame's period. A list of masters depends only on their type and their parents'. */
  gather(query: Query, frame: Frame): readonly DataObject[] | undefined {
    const books = this.untrackedBooks;
    for (const type of books.typesRead(query) ?? [undefined]) this.dependencies.books.listOf(type).read();
    return books.gather(query, () => this.period(frame));
  }

  /** Whatever reads the clock is computed again once it has moved. */
  now(): Date {
    this.dependencies.time.read();
    return this.moment ?? this.session.host.now();
  }

  /** Runs `work` with the clock stopped at a moment. */
  asOf<T>(moment: Date, work: () => T): T {
    const before = this.moment;
    this.moment = moment;
    try {
      return work();
    } finally {
      this.moment = before;
    }
  }

  today(): number {
    this.dependencies.date.read();
    const now = this.moment ?? this.session.host.now();
    return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  }

  /** The closure for an expression, made once. An omitted one gives the empty value. */
  formula(expr: Expr | undefined): Formula {
    if (!expr) return NOTHING;
    let formula = this.compiled.get(expr);
    if (!formula) this.compiled.set(expr, (formula = this.session.services.compile(expr, this)));
    return formula;
  }

  value(expr: Expr | undefined, frame: Frame): Value {
    return expr ? this.formula(expr)(frame) : null;
  }

  text(expr: Expr | undefined, frame: Frame): string {
    return toText(this.value(expr, frame));
  }

  /** The key of the name in a slot. */
  key(expr: Expr | undefined, frame: Frame): string {
    return expr?.kind === 'word' ? expr.key : nameKey(this.text(expr, frame));
  }

  /** Whether a condition holds; `absent` is the answer when there is none. */
  holds(condition: Expr | undefined, frame: Frame, absent = true): boolean {
    return condition ? toLogical(this.formula(condition)(frame)) : absent;
  }

  /** Changes with the text of what a name means at the place where it is written. */
  source(type: NameType, key: string, place?: Range): Source {
    return this.dependencies.definition(this.program, type, this.program.keyAt(type, key, place));
  }

  /** Looks a definition up, so that the caller is computed again if its text changes. */
  definition(type: DefinitionType, key: string, place?: Range): Definition | undefined {
    this.source(type, key, place).read();
    return this.program.definition(type, key, place);
  }

  /** Looks a system formula up, so that the caller is computed again if its text changes. */
  systemFormula(key: string, place?: Range): NamedFormula | undefined {
    this.source('formula', key, place).read();
    return this.program.formula(key, place);
  }

  /** The definition that a slot names, if there is one. */
  optional(type: DefinitionType, name: Expr | undefined, frame: Frame): Definition | undefined {
    return this.definition(type, this.key(name, frame), name?.range);
  }

  /** The definition that a slot names. A blank name gives none, and an unknown one is reported too. */
  named(type: DefinitionType, name: Expr | undefined, frame: Frame): Definition | undefined {
    const key = this.key(name, frame);
    const definition = key ? this.definition(type, key, name?.range) : undefined;
    if (name && key && !definition) this.missing(type, this.text(name, frame), name.range);
    return definition;
  }

  missing(type: NameType, name: string, range: Range): void {
    this.dependencies.program.read();
    this.program.reportMissing(type, name, range);
  }

  /** A definition as it applies in a frame: after Option and Switch, then Local, then any options that those add. */
  variant(definition: Definition, frame: Frame, locals = frame.locals(definition)): Definition {
    const chooser: Chooser = {
      holds: (condition, within) => this.holds(condition, frame.within(within)),
      fragment: (name, within) => {
        const fragment = this.named(within.type, name, frame.within(within));
        return fragment ? this.program.statements(within.type, fragment.key, fragment.range) : [];
      },
    };
    const chosen = applyOptions(definition, this.program, chooser);
    return applyOptions(locals?.apply(chosen) ?? chosen, this.program, chooser);
  }

  /** A variable that is in no scope yet. One that outlives the computation in hand must be given a `born` of 0. */
  newVariable(template: Template, born = this.tracker.tick()): Variable {
    return new Variable(template, this.tracker.source(born));
  }

  undeclaredVariable(key: string): Variable | undefined {
    const definition = this.definition('variable', key);
    if (definition) return implicitVariable(key, definition, this.system);
    // The engine asks for many that need not exist, so this never waits. Checking a program that names one has fetched the list.
    const isDefault = this.program.library.known.present && this.program.isTallyDefault('variable', key);
    return isDefault ? untypedVariable(key, this.system) : undefined;
  }

  period(frame: Frame): Period {
    const [from, to] = [frame.variable('svfromdate')?.value, frame.variable('svtodate')?.value];
    const days = {
      from: is('date', from) ? from.day : this.books.period.from,
      to: is('date', to) ? to.day : this.books.period.to,
    };
    const valuation = textOfVariable(frame, 'svvaluationmethod');
    const godown = textOfVariable(frame, 'dspgodownname');
    const batch = textOfVariable(frame, 'dspbatchname');
    const period = valuation ? { ...days, valuation } : days;
    return godown || batch ? { ...period, place: { godown, batch } } : period;
  }

  locale(frame: Frame): Locale {
    return {
      millions: toLogical(frame.variable('svinmillions')?.value),
      symbolInSign: toLogical(frame.variable('svsymbolinsign')?.value),
      currency: this.masters.currency,
    };
  }

  /** Records a warning. What gave it is computed again after any edit, so that it is not lost to a cache. */
  warn(code: string, message: string, range?: Range, hint?: string): void {
    this.dependencies.program.read();
    this.program.problems.warn(code, message, range, hint);
  }

  /** Runs `work`. A mistake in it becomes a diagnostic, at `range` if it has no better place, and gives undefined. */
  attempt<T>(range: Range | undefined, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      const fault = placed(error, range);
      if (!(fault instanceof Fault) || fault instanceof Exhausted) throw fault;
      this.dependencies.program.read();
      this.program.problems.add(fault.problem);
      return undefined;
    }
  }
}

function textOfVariable(frame: Frame, key: string): string {
  const value = frame.variable(key)?.value;
  return typeof value === 'string' ? value : '';
}
