/** The `$$` functions that read a whole collection. */
import type { DataObject } from '../../books/object';
import type { Example } from '../../program/example';
import { Fault } from '../../syntax/diagnostic';
import { collection, formula, named, optional } from '../../syntax/slots';
import type { Expr } from '../../syntax/tree';
import { convert, toLogical, toNumber, toText } from '../../values/convert';
import { decimal } from '../../values/decimal';
import { checkTextLength } from '../../values/operators';
import { emptyOf, isEmpty, type DataType, type Value } from '../../values/value';
import type { Frame } from '../frame';
import { MemberReader, memberValue } from '../members';
import { nth } from '../paths';
import type { FunctionRecord } from '../records';
import { sum } from './aggregates';
import { filterFormula } from './arrange';
import { gathered } from './lookup';

const value = formula('value');
const filter = named('formula');
const childOf = optional(formula('child of'));

const given = `[Collection: Stops]\nObjects: Agra, Bhuj, Goa\nSearch Key: $Name
[Object: Agra]\nName: "Agra"\nKm: 200\n[Object: Bhuj]\nName: "Bhuj"\nKm: 900\n[Object: Goa]\nName: "Goa"\nKm: 1500
[System: Formula]\nFar: $Km > 500`;
const example = (formula: string, shows: string): Example => ({ formula, shows, given });

/** The objects of a collection that pass a filter. With `parent`, only those whose `$Parent` it names. */
function chosen(frame: Frame, name: Expr | undefined, test?: Expr, parent?: Expr): readonly DataObject[] {
  const { runtime } = frame;
  let { objects } = gathered(name, frame);
  if (parent) {
    const wanted = runtime.text(parent, frame);
    objects = objects.filter(
      ({ original }) =>
        !wanted || runtime.books.belongsTo(original.type.name, toText(original.value('name')), wanted),
    );
  }
  if (!test) return objects;
  const passes = valuesOf(objects, filterFormula(test, frame), frame);
  return objects.filter((_, position) => toLogical(passes[position]));
}

function valuesOf(objects: readonly DataObject[], evaluate: (frame: Frame) => Value, frame: Frame): Value[] {
  const each = frame.at(null);
  frame.runtime.budget.spend(objects.length);
  return objects.map((object, index) => {
    each.object = object;
    each.row = { objects, index };
    return evaluate(each);
  });
}

function position(expr: Expr | undefined, frame: Frame): number {
  const written = frame.runtime.value(expr, frame);
  const word = typeof written === 'string' ? written.toLowerCase() : '';
  return word === 'first' ? 1 : word === 'last' ? -1 : toNumber(written);
}

/** `$$CollAmtTotal`, `$$FilterAmtTotal` and their `Ex` forms, for one type of figure. */
function totals(infix: string, type: DataType, all: string, far: string): FunctionRecord[] {
  return [false, true].flatMap((filtered) =>
    ['', 'Ex'].map((suffix): FunctionRecord => {
      const name = `${filtered ? 'Filter' : 'Coll'}${infix}Total${suffix}`;
      return {
        name,
        slots: [collection, ...(filtered ? [filter] : []), value, ...(suffix ? [childOf] : [])],
        help: `The sum of a value, as ${type === 'amount' ? 'an' : 'a'} ${type}, over the objects of a collection${filtered ? ' that pass a filter' : ''}${suffix ? ', perhaps under one parent' : ''}.`,
        example: example(`$$${name}:Stops:${filtered ? 'Far:' : ''}$Km`, filtered ? far : all),
        compile({ runtime, args }) {
          const [source, test, term, parent] = filtered ? args : [args[0], undefined, ...args.slice(1)];
          const evaluate = runtime.formula(term);
          return (frame) =>
            valuesOf(chosen(frame, source, test, parent), evaluate, frame).reduce<Value>(
              (total, each) => sum(total, convert(each, type)),
              null,
            ) ?? emptyOf(type);
        },
      };
    }),
  );
}

function joined(frame: Frame, separator: string, name: Expr | undefined, term: Expr | undefined): string {
  const texts = valuesOf(chosen(frame, name), frame.runtime.formula(term), frame).map(toText).filter(Boolean);
  checkTextLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

export const COLLECTION_FUNCTIONS: readonly FunctionRecord[] = [
  ...totals('Amt', 'amount', '2,600.00', '2,400.00'),
  ...totals('Num', 'number', '2600', '2400'),
  ...totals('Qty', 'quantity', '2600', '2400'),
  {
    name: 'NumItems',
    slots: [optional(collection), childOf],
    help: 'The number of objects in a collection, by default the one being repeated.',
    example: example('$$NumItems:Stops', '3'),
    compile:
      ({ args: [name, parent] }) =>
      (frame) =>
        decimal((name ? chosen(frame, name, undefined, parent) : (frame.row?.objects ?? [])).length),
  },
  {
    name: 'IsEmptyCollection',
    slots: [collection],
    help: 'Whether a collection has no objects.',
    example: {
      formula: '$$IsEmptyCollection:Nobody AND NOT $$IsEmptyCollection:Ledger',
      given: '[Collection: Nobody]\nType: Ledger\nChild Of: $$GroupBranches',
      shows: 'Yes',
    },
    compile:
      ({ args: [name] }) =>
      (frame) =>
        chosen(frame, name).length === 0,
  },
  {
    name: 'FilterCount',
    aliases: ['FilterCountEx'],
    slots: [collection, optional(filter), childOf],
    help: 'The number of objects in a collection that pass a filter.',
    example: example('$$FilterCount:Stops:Far', '2'),
    compile:
      ({ args: [name, test, parent] }) =>
      (frame) =>
        decimal(chosen(frame, name, test, parent).length),
  },
  {
    name: 'CollectionField',
    slots: [value, formula('position'), collection],
    help: 'A value of the nth object of a collection. A negative position counts from the end.',
    example: example('$$CollectionField:$Name:(-1):Stops', 'Goa'),
    compile:
      ({ runtime, args: [term, index, name] }) =>
      (frame) => {
        const object = nth(chosen(frame, name), position(index, frame), frame);
        return object && runtime.value(term, frame.at(object));
      },
  },
  {
    name: 'FilterValue',
    slots: [value, collection, formula('position'), filter],
    help: 'A value of the nth object that passes a filter.',
    example: example('$$FilterValue:$Name:Stops:First:Far', 'Bhuj'),
    compile:
      ({ runtime, args: [term, name, index, test] }) =>
      (frame) => {
        const object = nth(
          chosen(frame, name),
          position(index, frame),
          frame,
          test && filterFormula(test, frame),
        );
        return object && runtime.value(term, frame.at(object));
      },
  },
  {
    name: 'CollectionFieldByKey',
    slots: [value, formula('key'), collection],
    help: 'A value of the object with a Search Key, found in constant time. Case matters.',
    example: example('$$CollectionFieldByKey:$Km:"Bhuj":Stops', '900'),
    compile({ runtime, args: [term, key, name] }) {
      const [evaluate, keyOf] = [runtime.formula(term), runtime.formula(key)];
      return (frame) => {
        const { index, objects } = gathered(name, frame);
        if (!index && objects.length > 0) {
          throw new Fault(
            'no-search-key',
            'This collection has no Search Key.',
            name?.range,
            'Add one to its definition.',
          );
        }
        // $$ReportObject moves the collection to the report, but the key is still that of the cell asking.
        const object = index?.get(toText(keyOf(frame.keyContext ?? frame)));
        return object ? evaluate(frame.at(object)) : null;
      };
    },
  },
  {
    name: 'FullList',
    slots: [collection, value],
    help: 'A value of every object, joined with commas. Empty ones are left out.',
    example: example('$$FullList:Stops:$Name', 'Agra, Bhuj, Goa'),
    compile:
      ({ args: [name, term] }) =>
      (frame) =>
        joined(frame, ', ', name, term),
  },
  {
    name: 'FullListEx',
    slots: [formula('separator'), collection, value],
    help: 'A value of every object, joined with a separator. Empty ones are left out.',
    example: example('$$FullListEx:"/":Stops:$Name', 'Agra/Bhuj/Goa'),
    compile:
      ({ runtime, args: [separator, name, term] }) =>
      (frame) =>
        joined(frame, runtime.text(separator, frame), name, term),
  },
  {
    name: 'NumFilledItems',
    slots: [collection],
    help: 'The number of objects in a collection that hold any stored value.',
    example: {
      formula: '$$NumFilledItems:Few',
      shows: '2',
      given: '[Collection: Few]\nList Name: "a", "", "c"',
    },
    compile:
      ({ args: [name] }) =>
      (frame) =>
        decimal(
          chosen(frame, name).filter(({ members }) =>
            members.some((member) => (Array.isArray(member) ? member.length > 0 : !isEmpty(member))),
          ).length,
        ),
  },
  {
    name: 'CollSrcObj',
    slots: [value],
    help: 'Evaluates a formula against the source object, while a collection walks within it.',
    example: {
      formula: '$$CollectionField:$From:1:Copy',
      shows: 'a',
      given:
        '[Collection: Few]\nList Name: "a"\n[Collection: Copy]\nSource Collection: Few\nCompute: From: $$CollSrcObj:$Name',
    },
    compile:
      ({ runtime, args: [term] }) =>
      (frame) => {
        if (frame.walk) return runtime.value(term, frame.at(frame.walk.source));
        throw new Fault('no-context', '$$CollSrcObj works only in a collection that is walking its source.');
      },
  },
  {
    name: 'IsCollSrcObjChanged',
    slots: [],
    help: 'Whether a walk is at a new source object, or at the first object within one.',
    example: {
      formula: '$$CollNumTotal:Copy:$New',
      shows: '2',
      given:
        '[Collection: Few]\nList Name: "a", "b"\n[Collection: Copy]\nSource Collection: Few\nCompute: New: $$IsCollSrcObjChanged',
    },
    call: (_, frame) => frame.walk?.isFirst ?? false,
  },
  ...(['From', 'To'] as const).map((end): FunctionRecord => ({
    name: `PeriodDate${end}`,
    slots: [],
    help: `The ${end === 'From' ? 'first' : 'last'} day of the current object of a collection of type Period.`,
    example: {
      formula: `$$DayOfDate:($$CollectionField:$$PeriodDate${end}:1:Months)`,
      shows: end === 'From' ? '1' : '30',
      given: '[Collection: Months]\nType: Period\nRepeat: "Month"',
    },
    call(_, frame) {
      const [{ object, runtime }, key] = [frame, `${end.toLowerCase()}date`];
      return object && memberValue(new MemberReader(key, runtime).read(object, frame), key);
    },
  })),
];
