import type { DataObject } from '../books/object';
import type { NamedFormula } from '../program/attribute';
import type { Definition } from '../program/definition';
import type { Locals } from '../program/variants';
import type { Value } from '../values/value';
import { probes, type Gathering } from './collections/gathering';
import type { Runtime } from './runtime';
import type { Scope, Variable } from './variable';

/** The element of a screen that a formula is evaluated for. */
export interface Place {
  /** The value of the nearest field with that name key. */
  field(key: string): Value | undefined;
  /** The data object of the part or line with that access name. */
  accessed(type: string, name: string): DataObject | null | undefined;
  /** The data object of the report that it is in. */
  readonly reportObject: DataObject | null;
  /** The Local lines in force here. */
  readonly locals: Locals;
  /** The values of the repeat variables in each of its report's columns. Empty if those make none. */
  readonly columnScopes: readonly Scope[];
}

/** The definitions whose local formulas are in reach, innermost first. */
export interface Enclosure {
  readonly definition: Definition;
  readonly outer?: Enclosure;
}

/** The position of the current object among those being repeated or looped over. */
export interface Row {
  readonly objects: readonly DataObject[];
  readonly index: number;
}

/** Where a collection's walk has got to. */
export interface Walk {
  source: DataObject;
  /** Nothing of this source has been taken before the current object. */
  isFirst: boolean;
}

/** The state of one call of a function. */
export interface Activation {
  readonly definition: Definition;
  readonly caller: Frame;
  /** Set by a statement that leaves the block it stands in. */
  flow?: 'break' | 'continue' | 'return';
  result: Value;
  /** The pass that each enclosing loop is on, from 1, outermost first. */
  readonly passes: number[];
  /** Fields refresh after each statement, and not only when the function ends or waits. */
  eager: boolean;
  /** It was called within a formula, or by a function that was, and so must leave nothing lasting. */
  readonly inFormula: boolean;
  /** What to do when it ends, however it ends, such as closing its files. Each is told whether it ran to its end. */
  endings?: ((isComplete: boolean) => void)[];
}

/**
 * The context of an evaluation. Loops change `object` in place for speed, so copy a frame to keep it.
 * While a collection is gathered, every read of its requestor's context is noted here, for the cache.
 */
export class Frame {
  enclosure: Enclosure | undefined = undefined;
  /** Tried for a method that the object lacks. */
  secondary: DataObject | null = null;
  /** The context that asked for the current object, which `$$ReqObject` returns to. */
  requestor: Frame | undefined = undefined;
  /** Under `$$ReportObject`, the context that it was called from. A copy does not inherit it. */
  keyContext: Frame | undefined = undefined;
  /** The object that a function's statements write to. */
  target: DataObject | null = null;
  row: Row | undefined = undefined;
  walk: Walk | undefined = undefined;
  call: Activation | undefined = undefined;
  gathering: Gathering | undefined = undefined;
  /** Undefined means the object of the gathering's requestor. */
  private own: DataObject | null | undefined = null;
  private element: Place | undefined = undefined;

  constructor(
    readonly runtime: Runtime,
    public scope: Scope,
  ) {}

  copy(): Frame {
    const frame = new Frame(this.runtime, this.scope);
    frame.enclosure = this.enclosure;
    frame.secondary = this.secondary;
    frame.requestor = this.requestor;
    frame.target = this.target;
    frame.row = this.row;
    frame.walk = this.walk;
    frame.call = this.call;
    frame.gathering = this.gathering;
    frame.own = this.own;
    frame.element = this.element;
    return frame;
  }

  /** A copy that evaluates against another object, at this frame's request. */
  at(object: DataObject | null): Frame {
    const frame = this.copy();
    frame.own = object;
    frame.secondary = null;
    frame.requestor = this;
    return frame;
  }

  /** A copy with a definition's local formulas in reach. */
  within(definition: Definition): Frame {
    const frame = this.copy();
    frame.enclosure = { definition, outer: this.enclosure };
    return frame;
  }

  /** The frame in which a collection is gathered for this one. It reaches this one only through `gathering`. */
  behind(gathering: Gathering, collection: Definition): Frame {
    const frame = new Frame(this.runtime, this.scope);
    frame.enclosure = { definition: collection };
    frame.gathering = gathering;
    frame.own = undefined;
    return frame;
  }

  get object(): DataObject | null {
    return this.own === undefined ? (this.gathering?.ask(probes.object) ?? null) : this.own;
  }

  set object(object: DataObject | null) {
    this.own = object;
  }

  get place(): Place | undefined {
    return this.gathering ? this.gathering.ask(probes.place) : this.element;
  }

  set place(place: Place | undefined) {
    this.element = place;
  }

  get columnScopes(): readonly Scope[] {
    return (this.gathering ? this.gathering.ask(probes.columns) : this.element?.columnScopes) ?? [];
  }

  /** The nearest variable with that name key, looking from `scope` outward. */
  variable(key: string, scope = this.scope): Variable | undefined {
    const variable = scope.find(key) ?? this.runtime.undeclaredVariable(key);
    variable?.source.read();
    if (this.gathering && (variable?.source.born ?? 0) < this.gathering.born)
      this.gathering.note(probes.variable(key));
    return variable;
  }

  field(key: string): Value | undefined {
    return this.gathering ? this.gathering.ask(probes.field(key)) : this.element?.field(key);
  }

  localFormula(key: string): NamedFormula | undefined {
    for (let enclosure = this.enclosure; enclosure; enclosure = enclosure.outer) {
      const formula = enclosure.definition.formulas.get(key);
      if (formula) return formula;
    }
    return this.gathering?.ask(probes.formula(key));
  }

  /** The Local lines in force for the element being evaluated. */
  locals({ type, key, range }: Definition): Locals | undefined {
    return this.gathering
      ? this.gathering.ask(probes.locals(`${type}:${this.runtime.program.keyAt(type, key, range)}`))?.locals
      : this.element?.locals;
  }
}
