/** What loading by family relies on, and that the library holds nothing that no screen uses. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../src/engine';
import { Program } from '../src/engine/program/program';
import { isFormulaSection } from '../src/engine/program/system';
import { DEFINITION_TYPES, definitionType } from '../src/engine/program/types';
import { Problems } from '../src/engine/syntax/diagnostic';
import { outlineOf } from '../src/engine/syntax/outline';
import { constantText, descendants } from '../src/engine/syntax/tree';
import { nameKey } from '../src/engine/values/names';

const { catalogue, index, known } = WHOLE_LIBRARY;
const families = index.families();
const TYPES = [...DEFINITION_TYPES, 'formula'];
const blocksOf = (family) => family.files.get().flatMap(outlineOf);

/** Each name that a block defines or reopens, as `type:key`. */
const namesOf = (block) =>
  isFormulaSection(block)
    ? block.lines.map(({ label }) => `formula:${label.key}`)
    : block.names.flatMap(({ key }) =>
        block.type.key === 'system' ? [] : `${definitionType(block.type.key)}:${key}`,
      );

const ALL = TYPES.flatMap((type) =>
  [...index.names(type).values()].map((name) => ({ ...name, type, id: `${type}:${name.key}` })),
);

test('the index has the names of each family, and no name is in two', () => {
  for (const family of families)
    expect(new Set(ALL.filter((name) => name.family === family).map(({ id }) => id))).toEqual(
      new Set(blocksOf(family).flatMap(namesOf)),
    );
});

test('a family that comes later changes nothing for a program that is running', () => {
  const blocks = families.slice(1).flatMap(blocksOf);
  const changes = (block) =>
    block.type.key === 'system'
      ? !isFormulaSection(block) || block.modifier !== ''
      : /[#*]/.test(block.modifier) || block.subject.key === 'default';
  expect(blocks.filter(changes).map(({ code, header }) => code.slice(header.from, header.to))).toEqual([]);
});

const isReleased = ({ type, key }) => known.get().replaceable.get(type)?.has(key) === true;

test('every name of the first release is still there', () => {
  const lost = [...known.get().replaceable].flatMap(([type, keys]) =>
    [...keys].flatMap((key) => (index.names(type).has(key) ? [] : `${type}:${key}`)),
  );
  expect(lost).toEqual([]);
});

test('no collection has come to hide a type or a list of the books', () => {
  const hides = ({ name }) => catalogue.isObjectType(name) || catalogue.isSubCollection(name);
  const gained = ALL.filter((each) => each.type === 'collection' && !isReleased(each));
  expect(gained.filter(hides).map(({ name }) => name)).toEqual([]);
});

test('no function has the name of a built-in one', () =>
  expect([...index.names('function').keys()].filter((key) => catalogue.functions.has(key))).toEqual([]));

/** The names that lead from these by their text. Naming a field in `#`, `$$Total` or `Local` does not put it on a screen. */
function reachedFrom(roots) {
  const program = new Program(WHOLE_LIBRARY, [], new Problems());
  const reached = new Set();

  function reach(type, key) {
    if (!program.has(type, key) || reached.has(`${type}:${key}`)) return;
    reached.add(`${type}:${key}`);
    if (type === 'formula') return read(program.formula(key).expr);
    for (const statement of program.statements(type, key)) follow(statement, type);
    if (type !== 'report') return;
    reach('form', key);
    // One header may give a report several names.
    for (const alias of WHOLE_LIBRARY.blocks(type, key)[0].names) reach(type, alias.key);
  }
  function follow(statement, type) {
    if (statement.kind === 'formula') read(statement.formula.expr);
    for (const { attribute, args, local } of statement.entries ?? []) {
      if (local) follow(local.statement, local.type);
      else readSlots(attribute.slots, args, type, attribute.name !== 'Total');
    }
  }
  function readSlots(slots, args, type, placesFields) {
    args.forEach((arg, at) => {
      const { refers } = slots[Math.min(at, slots.length - 1)] ?? {};
      const named = refers === 'self' ? type : (definitionType(refers ?? '') ?? refers);
      if (named && (named !== 'field' || placesFields))
        for (const expr of descendants(arg)) reach(named, nameKey(constantText(expr) ?? ''));
      read(arg);
    });
  }
  function read(expr) {
    if (!expr) return;
    for (const part of descendants(expr)) {
      // A text may be the name of a report, a form or the like that is chosen at run time.
      const texts = [constantText(part), ...(part.path?.steps.map(({ name }) => name) ?? [])];
      for (const type of TYPES.filter(
        (each) => part.kind === 'literal' || !/^(form|part|line|field)$/.test(each),
      ))
        if (part.kind !== 'literal' || !/^(part|line|field)$/.test(type))
          for (const text of texts) if (text) reach(type, nameKey(text));
      if (part.kind === 'formula' || part.kind === 'call')
        reach(part.kind === 'call' ? 'function' : 'formula', part.key);
      if (part.kind === 'action')
        readSlots(program.grammar.action(part.key)?.slots ?? [], part.args, '', false);
    }
  }

  for (const { type, key } of roots) reach(type, key);
  for (const { args } of program.system.variables) read(args[2]);
  for (const { button, action } of [...program.system.formKeys, ...program.system.menuKeys])
    read(button ?? action);
  return reached;
}

test('each definition is reached from a menu, a key or a print', () => {
  // The engine opens a few forms itself, such as those of Filter and of a part that is previewed alone.
  const folder = path.join(import.meta.dirname, '../src');
  const quoted = readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.includes('library'))
    .flatMap((file) => readFileSync(path.join(folder, file), 'utf8').match(/'(?:std|sv)[\w ]+'/gi) ?? []);
  const byEngine = new Set(quoted.map((text) => nameKey(text.slice(1, -1))));
  // The first family also has the fields, formulas, colours and lists of Tally's that programs build on.
  const isOffered = (name) =>
    name.family === families[0] &&
    (isReleased(name) ||
      (/^(formula|variable|collection|color|style|border)$/.test(name.type) &&
        known.get().defaults.get(name.type)?.has(name.key)));
  const reached = reachedFrom(ALL.filter((name) => isOffered(name) || byEngine.has(name.key)));
  expect(ALL.filter(({ id }) => !reached.has(id)).map(({ type, name }) => `${type}: ${name}`)).toEqual([]);
});
