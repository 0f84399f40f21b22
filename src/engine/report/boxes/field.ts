import type { DataObject } from '../../books/object';
import type { Definition } from '../../program/definition';
import { gathered } from '../../runtime/collections/lookup';
import type { Frame } from '../../runtime/frame';
import { MemberReader, memberValue } from '../../runtime/members';
import { findObject, nth } from '../../runtime/paths';
import type { Memo } from '../../runtime/tracking';
import { Fault } from '../../syntax/diagnostic';
import type { Expr } from '../../syntax/tree';
import { convert, subValue, toNumber } from '../../values/convert';
import { dataTypeNamed, emptyOf, type DataType, type Value } from '../../values/value';
import {
  FIELD_TYPE,
  FIELDS,
  INACTIVE,
  INFO,
  INVISIBLE,
  REPORT_OBJECT,
  SET_AS,
  SET_BY_CONDITION,
  STORAGE,
} from '../attributes/structure';
import { RECALCULATE, SET_ALWAYS } from '../forms/attributes';
import { storedType } from '../forms/objects';
import type { BoxContext } from './context';
import { Box } from './box';

export class FieldBox extends Box<readonly FieldBox[]> {
  private memo: Memo<Value> | undefined;
  private stores: { readonly key: string; readonly reader: MemberReader } | undefined;

  constructor(
    report: BoxContext,
    parent: Box,
    written: Definition,
    inherited: Frame,
    /** The column that it, or the field around it, repeats in. */
    readonly column?: { readonly index: number },
  ) {
    super(report, parent, written, inherited);
  }

  protected override get label(): string {
    return this.column ? `${this.written.key}#${this.column.index}` : this.written.key;
  }

  protected override binds(definition: Definition): boolean {
    return definition.arg(REPORT_OBJECT, 1) !== undefined;
  }

  protected override bind(definition: Definition, frame: Frame): void {
    const [type, name] = definition.last(REPORT_OBJECT)?.args ?? [];
    frame.secondary = findObject(
      this.runtime.text(type, frame),
      this.runtime.text(name, frame),
      frame,
      type?.range ?? definition.range,
    );
  }

  protected build(_: Definition, frame: Frame): FieldBox[] {
    return this.listed(FIELDS, 'field').map(
      (field) => new FieldBox(this.report, this, field, frame, this.column),
    );
  }

  get children(): readonly FieldBox[] {
    return this.content;
  }

  /** Whether it has room on the line: it is not Invisible, and any condition that it is listed under holds. */
  get isVisible(): boolean {
    const { parent, runtime, written } = this;
    const condition = parent?.definition.entries(FIELDS).find(({ key }) => key === written.key)?.args[1];
    return (
      !this.is(INVISIBLE) &&
      (!condition || runtime.attempt(condition.range, () => runtime.holds(condition, this.frame)) === true)
    );
  }

  /** The visible fields that it shows as: itself, or those within it. */
  get leaves(): FieldBox[] {
    if (!this.isVisible) return [];
    return this.children.length > 0 ? this.children.flatMap((child) => child.leaves) : [this];
  }

  fieldNamed(key: string): FieldBox | undefined {
    if (this.undecided) return undefined;
    for (const child of this.children) {
      const found = child.written.key === key ? child : child.fieldNamed(key);
      if (found) return found;
    }
    return undefined;
  }

  /** The type that it declares, or else that of its storage. */
  get type(): DataType | undefined {
    const { definition, runtime, frame } = this;
    const declared = definition.arg(FIELD_TYPE);
    if (declared) return dataTypeNamed(runtime.text(declared, frame));
    const storage = this.storage;
    return storage && storedType(storage.object, storage.key, runtime);
  }

  /** The object and method that it is bound to. */
  get storage(): { object: DataObject; name: string; key: string } | undefined {
    const { definition, runtime, frame } = this;
    const [method, list, position] = definition.last(STORAGE)?.args ?? [];
    if (!method) return undefined;
    const index =
      runtime.key(position, frame) === 'last' ? -1 : toNumber(runtime.value(position, frame)) || 1;
    const object = list ? nth(gathered(list, frame).objects, index, frame) : frame.object;
    return object
      ? { object, name: runtime.text(method, frame), key: runtime.key(method, frame) }
      : undefined;
  }

  /** The value in its storage. */
  get stored(): Value {
    const { storage, runtime } = this;
    runtime.dependencies.edits.read();
    if (!storage) return null;
    const { key, object } = storage;
    if (this.stores?.key !== key) this.stores = { key, reader: new MemberReader(key, runtime) };
    return memberValue(this.stores.reader.read(object, this.frame), key);
  }

  /** The last true Set By Condition, else Set As. */
  get formula(): Expr | undefined {
    const { definition, runtime, frame } = this;
    const conditional = definition.has(SET_BY_CONDITION)
      ? definition.entries(SET_BY_CONDITION).findLast(({ args }) => runtime.holds(args[0], frame))
      : undefined;
    return conditional?.args[1] ?? definition.arg(SET_AS);
  }

  /** Whether the user or an action has given it a value. */
  get isGiven(): boolean {
    const { filledIn, state } = this.report;
    return filledIn?.fields.isEntered(this) === true || state.assigned.get(this) !== undefined;
  }

  /** Whether its value is being worked out. */
  get evaluating(): boolean {
    return this.memo?.busy ?? false;
  }

  /** Throws a Fault if its formula has a mistake, and NotReady if it needs a reply or a long total. */
  get value(): Value {
    const { ownValue, report } = this;
    return typeof ownValue === 'string' || report.state.hidden.isEmpty
      ? ownValue
      : report.explodedTotals.follow(this, ownValue);
  }

  /** Its value before it follows any hidden lines that are exploded beneath it. */
  get ownValue(): Value {
    const { runtime, report, written } = this;
    if (this.evaluating) {
      if (report.filledIn) return report.filledIn.fields.entered(this);
      throw new Fault('circular-field', `Field "${written.name}" depends on its own value.`, written.range);
    }
    const { effects } = runtime;
    const { value } = (this.memo ??= this.runtime.tracker.memo(() => this.evaluate()));
    if (runtime.effects !== effects) report.watch(this);
    return value;
  }

  /** A value as this field holds it. */
  typed(value: Value): Value {
    const { type, definition } = this;
    if (!type) return value;
    const converted = convert(value, type) ?? emptyOf(type);
    const component = definition.arg(FIELD_TYPE, 1);
    return component ? subValue(converted, this.runtime.text(component, this.frame)) : converted;
  }

  private evaluate(): Value {
    const { definition, runtime, frame, report } = this;
    if (this.is(INACTIVE)) return null;
    const info = definition.arg(INFO);
    if (info) return runtime.value(info, frame);
    runtime.budget.enter(definition.name, definition.range);
    try {
      const { form, filledIn, state } = report;
      if (definition.has(RECALCULATE) && this.is(RECALCULATE) && !(form && this.is(SET_ALWAYS)))
        return filledIn ? filledIn.fields.entered(this) : this.typed(this.stored);
      if (filledIn && (form || filledIn.fields.isEntered(this))) return filledIn.fields.valueOf(this);
      const assigned = state.assigned.get(this);
      if (assigned !== undefined) return assigned;
      const { formula } = this;
      return this.typed(formula ? runtime.value(formula, frame) : this.stored);
    } finally {
      runtime.budget.leave();
    }
  }
}
