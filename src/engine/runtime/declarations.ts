/** Variables as programs declare them. */
import type { Attribute, Entry } from '../program/attribute';
import type { Definition } from '../program/definition';
import { Fault } from '../syntax/diagnostic';
import { collection, condition, formula, list, newVariable, optional, word } from '../syntax/slots';
import { constantText } from '../syntax/tree';
import { nameKey } from '../values/names';
import { dataTypeNamed } from '../values/value';
import type { Frame } from './frame';
import type { Template, Variable } from './variable';

/** The slots of every attribute that declares variables. */
export const DECLARATION = [list(newVariable), optional(word('type')), optional(formula('value'))];

export const VARIABLE: Attribute = {
  name: 'Variable',
  aliases: ['Variables'],
  on: ['report', 'function', 'variable'],
  holds: 'items',
  slots: DECLARATION,
  help: 'Declares variables of a report or function, or the members of a compound variable.',
  example: {
    tdl: 'Variable: Limit: Number: 10',
    given: '[Variable: Limit]',
    formula: '##Limit',
    shows: '10',
  },
};

const LIST_VARIABLE: Attribute = {
  ...VARIABLE,
  name: 'List Variable',
  aliases: ['List Var'],
  joins: VARIABLE,
  help: 'Declares variables that hold a list of elements, each with an index and perhaps a key.',
  example: {
    tdl: 'List Variable: Towns: String',
    given: 'On: Load: Yes: List Add Ex: Towns: "Goa"',
    formula: '##Towns[1]',
    shows: 'Goa',
  },
};

const TYPE: Attribute = {
  name: 'Type',
  on: ['variable'],
  slots: [word('type')],
  help: 'The data type, which is String if none is given.',
  example: { tdl: 'Type: Amount', given: 'Default: "1234.5"', shows: '1,234.50' },
};

const DEFAULT: Attribute = {
  name: 'Default',
  on: ['variable'],
  slots: [formula('value')],
  help: 'The value that a new instance starts with.',
  example: { tdl: 'Default: "North"', shows: 'North' },
};

const VOLATILE: Attribute = {
  name: 'Volatile',
  on: ['variable'],
  slots: [condition],
  help: "Whether a report's instance starts with its caller's value, which it does unless this says No.",
  example: {
    tdl: 'Volatile: No',
    given: 'Default: "North"\n[#Report: Example]\nVariable: Example',
    formula: '##Example',
    statements: 'Set: Example: "South"\nDisplay: Example',
    shows: 'North',
  },
};

const PERSISTENT: Attribute = {
  name: 'Persistent',
  aliases: ['Persist'],
  on: ['variable'],
  slots: [condition],
  help: 'Marks the variable as one that Save Variable writes when it is given no list.',
  example: {
    tdl: 'Persistent: Yes',
    given: 'Default: "North"\n[System: Variable]\nVariable: Example',
    statements: 'Save Variable: "zone"\nSet: Example: "South"\nLoad Variable: "zone"\nLog: ##Example',
    logs: 'North',
  },
};

export const VARIABLE_REPEAT: Attribute = {
  name: 'Repeat',
  on: ['variable'],
  slots: [collection, optional(formula('value'))],
  help: "Gives the variable one value for each object, $Name by default, when a report's Repeat names it.",
  example: {
    tdl: 'Repeat: Sizes: $Name',
    given:
      '[Collection: Sizes]\nList Name: "L", "M"\n[#Report: Example]\nRepeat: Example\n[#Line: Example]\nRepeat: Example',
    shows: 'L,M',
  },
};

export const VARIABLE_ATTRIBUTES = [
  VARIABLE,
  LIST_VARIABLE,
  TYPE,
  DEFAULT,
  VOLATILE,
  PERSISTENT,
  VARIABLE_REPEAT,
];

type Declaration = Pick<Entry, 'attribute' | 'args' | 'key'>;

/** The template for an entry with the slots of `DECLARATION`. `within` are the compounds that directly hold it. */
export function entryTemplate(
  { attribute, args: [written, typeName, start], key }: Declaration,
  frame: Frame,
  within: readonly Definition[] = [],
): Template {
  const { runtime } = frame;
  const [name, type] = [constantText(written) ?? key, constantText(typeName)];
  const isList = attribute === LIST_VARIABLE;
  const inline = type === undefined ? undefined : dataTypeNamed(type);
  // In place of a data type may stand the name of a Variable definition, which is how a compound is reused.
  const definition = inline
    ? undefined
    : runtime.definition('variable', nameKey(type ?? name), written?.range);
  if (type !== undefined && !inline && !definition) {
    throw new Fault('unknown-keyword', `"${type}" is not a data type.`, typeName?.range);
  }
  const isWhole = nameKey(constantText(definition ? definition.arg(TYPE) : typeName) ?? '') === 'long';
  if (!definition) return { name, isList, isWhole, type: inline, start: runtime.value(start, frame) };
  if (!isList && within.includes(definition)) {
    const hint = 'Only a List Variable can hold its own kind.';
    throw new Fault(
      'circular-variable',
      `Variable "${definition.name}" is inside itself.`,
      written?.range,
      hint,
    );
  }
  const holders = isList ? [definition] : [...within, definition];
  const members = definition.entries(VARIABLE).map((entry) => {
    let template: Template | undefined;
    return [entry.key, () => (template ??= entryTemplate(entry, frame, holders))] as const;
  });
  return {
    name,
    isList,
    isWhole,
    type: dataTypeNamed(constantText(definition.arg(TYPE)) ?? '') ?? 'string',
    start: runtime.value(start ?? definition.arg(DEFAULT), frame),
    persistent: runtime.holds(definition.arg(PERSISTENT), frame, false),
    members: members.length > 0 ? new Map(members) : undefined,
  };
}

/**
 * Adds a variable to the frame's scope. In a report, a volatile one with no value of its own takes the
 * caller's. One that outlives the work in hand must be given a `born` of 0.
 */
export function declare(entry: Declaration, frame: Frame, born?: number): Variable {
  const { scope, runtime } = frame;
  const variable = runtime.newVariable(entryTemplate(entry, frame), born);
  const inherited = scope.kind === 'report' && !entry.args[2] ? scope.outer?.find(entry.key) : undefined;
  if (
    inherited &&
    runtime.holds(runtime.definition('variable', entry.key, entry.args[0]?.range)?.arg(VOLATILE), frame)
  ) {
    variable.copyFrom(inherited);
    variable.settle();
  }
  scope.variables.set(entry.key, variable);
  return variable;
}

/** A variable that is defined but declared in no scope is taken to be the system's. */
export function implicitVariable(key: string, { name, range }: Definition, system: Frame): Variable {
  // It stands in the scope already while its Default is worked out, in case that reads it.
  system.scope.variables.set(key, system.runtime.newVariable({ name }, 0));
  return declare({ attribute: VARIABLE, args: [{ kind: 'word', name, key, range }], key }, system, 0);
}

/** Stands in for one of Tally's default variables that the library lacks, which has been warned of. */
export function untypedVariable(key: string, system: Frame): Variable {
  const variable = system.runtime.newVariable({ name: key }, 0);
  system.scope.variables.set(key, variable);
  return variable;
}

/**
 * Declares a scope's variables afresh. One that has been set since it was last declared keeps its value, if
 * its type is the same, so that editing the source does not undo what the user has done.
 */
export function redeclare(entries: readonly Entry[], frame: Frame, declared?: (key: string) => void): void {
  const { variables } = frame.scope;
  const kept = new Map([...variables].filter(([, variable]) => variable.touched));
  variables.clear();
  for (const [key, variable] of kept) variables.set(key, variable);
  for (const entry of entries) {
    const fresh = frame.runtime.attempt(entry.range, () => declare(entry, frame));
    const old = kept.get(entry.key);
    declared?.(entry.key);
    if (
      !fresh ||
      !old ||
      old.template.type !== fresh.template.type ||
      old.template.isList !== fresh.template.isList
    )
      continue;
    fresh.copyFrom(old);
    fresh.source.changed();
  }
}
