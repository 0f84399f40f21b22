import type { DataObject } from '../../books/object';
import type { Attribute } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { typeName, type DefinitionType } from '../../program/types';
import { hasOptions, type Locals } from '../../program/variants';
import type { Frame, Place } from '../../runtime/frame';
import type { Runtime } from '../../runtime/runtime';
import type { Memo } from '../../runtime/tracking';
import type { Scope } from '../../runtime/variable';
import { Fault } from '../../syntax/diagnostic';
import type { Value } from '../../values/value';
import type { BoxContext } from './context';

/** What an element is at present: its definition after Option, Switch and Local, and its context. */
interface Shape<Content> {
  readonly definition: Definition;
  readonly frame: Frame;
  readonly locals: Locals;
  content?: Content;
}

/**
 * One form, part, line or field of an open report. Nothing about it is worked out until it is asked for, and
 * then it is kept until something that it read changes.
 */
export abstract class Box<Content = unknown> implements Place {
  private fixed: Shape<Content> | undefined;
  private varying: Pick<Memo<Shape<Content>>, 'busy' | 'value'> | undefined;
  private path: string | undefined;

  /** `inherited` is the context that its parent gives it. */
  constructor(
    readonly report: BoxContext,
    readonly parent: Box | undefined,
    readonly written: Definition,
    private readonly inherited: Frame,
  ) {
    inherited.runtime.budget.spend(1, written.range);
  }

  /** Makes what lies within it, once for each shape. */
  protected abstract build(definition: Definition, frame: Frame): Content;

  /** The elements within it that exist once, so leaving aside repeated lines. */
  abstract get children(): readonly Box[];

  /** Whether the definition gives it a data object of its own, which `bind` then sets. */
  protected binds?(definition: Definition): boolean;
  protected bind?(definition: Definition, frame: Frame): void;

  /** What tells it from its siblings. */
  protected get label(): string {
    return this.written.key;
  }

  /** Stays the same across edits of the source, so the user's selection and input are kept under it. */
  get id(): string {
    return (this.path ??= this.parent ? `${this.parent.id}/${this.label}` : '');
  }

  get runtime(): Runtime {
    return this.inherited.runtime;
  }

  get definition(): Definition {
    return this.shape.definition;
  }

  get frame(): Frame {
    return this.shape.frame;
  }

  /** Its shape is being decided, so nothing within it can be looked at yet. */
  get undecided(): boolean {
    return this.varying?.busy ?? false;
  }

  get locals(): Locals {
    return this.undecided ? this.outerLocals : this.shape.locals;
  }

  /** The object that it starts from, which can be read even while it is undecided. */
  get object(): DataObject | null {
    return (this.undecided ? this.inherited : this.frame).object;
  }

  get reportObject(): DataObject | null {
    return this.parent ? this.parent.reportObject : this.object;
  }

  get columnScopes(): readonly Scope[] {
    return this.report.columnScopes;
  }

  /** Itself, then each element around it. */
  get ancestry(): Box[] {
    const boxes: Box[] = [this];
    for (let box = this.parent; box; box = box.parent) boxes.push(box);
    return boxes;
  }

  /** The nearest of itself and the elements around it that is of a class. */
  enclosing<T extends Box>(kind: abstract new (...args: never[]) => T): T | undefined {
    // oxlint-disable-next-line typescript/no-unsafe-class-instance-assignment -- instanceof has just shown it
    return this instanceof kind ? this : this.parent?.enclosing(kind);
  }

  field(key: string): Value | undefined {
    return this.report.nearestField(this, key)?.value;
  }

  accessed(type: string, name: string): DataObject | null | undefined {
    return this.report.accessedObject(this, type, name);
  }

  /** The value of an attribute's first slot. A mistake in it is reported, and gives the empty value. */
  setting(attribute: Attribute): Value {
    const { definition, frame } = this.shape;
    const expr = definition.arg(attribute);
    return expr ? (this.runtime.attempt(expr.range, () => this.runtime.value(expr, frame)) ?? null) : null;
  }

  is(attribute: Attribute, absent = false): boolean {
    const { definition, frame } = this.shape;
    const expr = definition.arg(attribute);
    return expr
      ? (this.runtime.attempt(expr.range, () => this.runtime.holds(expr, frame)) ?? absent)
      : absent;
  }

  protected get content(): Content {
    const { shape } = this;
    return (shape.content ??= this.build(shape.definition, shape.frame));
  }

  /** The definitions that a list attribute names, without any that would make it contain itself. */
  protected listed(attribute: Attribute, type: DefinitionType): Definition[] {
    const { runtime, frame } = this;
    return this.definition.entries(attribute).flatMap(
      ({ args: [name], range }) =>
        runtime.attempt(range, () => {
          const child = runtime.named(type, name, frame);
          for (const box of this.ancestry) {
            if (!child || box.written.type !== type) break;
            if (box.written === child)
              throw new Fault(
                'circular-layout',
                `${typeName(type)} "${child.name}" contains itself.`,
                name?.range,
              );
          }
          return child;
        }) ?? [],
    );
  }

  private get outerLocals(): Locals {
    return this.parent?.locals ?? this.report.noLocals;
  }

  private get shape(): Shape<Content> {
    if (this.fixed) return this.fixed;
    if (!this.varying) {
      const localised = this.outerLocals.apply(this.written);
      if (!hasOptions(this.written) && !hasOptions(localised) && !this.binds?.(localised))
        return (this.fixed = this.shaped(localised));
      this.varying = this.runtime.tracker.memo<Shape<Content>>((previous) => this.decide(previous));
    }
    if (this.undecided)
      throw new Fault(
        'circular-layout',
        `The options of "${this.written.name}" depend on its own content.`,
        this.written.range,
      );
    return this.varying.value;
  }

  private shaped(definition: Definition): Shape<Content> {
    const frame = this.inherited.within(definition);
    frame.place = this;
    const { standIns } = this.report.state;
    if (standIns.size > 0) frame.object = standIns.get(this.id) ?? frame.object;
    return { definition, frame, locals: this.outerLocals.within(definition), content: undefined };
  }

  private decide(previous: Shape<Content> | undefined): Shape<Content> {
    const { runtime, written, outerLocals } = this;
    const context = this.inherited.copy();
    context.place = this;
    const definition =
      runtime.attempt(written.range, () => runtime.variant(written, context, outerLocals)) ??
      outerLocals.apply(written);
    const shape = this.shaped(definition);
    if (this.binds?.(definition)) runtime.attempt(written.range, () => this.bind?.(definition, shape.frame));
    const { object, secondary } = shape.frame;
    return previous?.definition === definition &&
      previous.frame.object === object &&
      previous.frame.secondary === secondary
      ? previous
      : shape;
  }
}
