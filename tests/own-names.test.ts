/** A program may define a name that the library has gained since the program was written. */
import { describe, expect, test } from 'vitest';
import { BASE_LIBRARY, demoBooks, toCsv, WHOLE_LIBRARY } from '../src/engine';
import { STANDARD_SCREENS } from '../src/engine/library/default';
import { Download } from '../src/engine/program/download';
import { familyOf, Library } from '../src/engine/program/library';
import { LibraryIndex } from '../src/engine/program/library-index';
import { DEFINITION_TYPES, typeName } from '../src/engine/program/types';
import { start } from './project';

const { catalogue, known } = WHOLE_LIBRARY;

/** A report of one field, whose every name is given a prefix. It also uses each other kind of definition. */
const screen = (prefix, word) => `
[Report: ${prefix} Sheet]
    Variable : ${prefix}Word
[Variable: ${prefix}Word]
    Default : "${word} variable"
[Form: ${prefix} Sheet]
    Parts : ${prefix} Rows
[Part: ${prefix} Rows]
    Lines  : ${prefix} Row
    Repeat : ${prefix} Row : ${prefix} Kept
[Line: ${prefix} Row]
    Fields : ${prefix} Cell
    Option : ${prefix} More
[!Line: ${prefix} More]
    Local : Field : ${prefix} Cell : Set As : $Name + ", " + @@${prefix}Text + ", " + $$${prefix}Call + ", " + ##${prefix}Word + ", " + @Own
[Field: ${prefix} Cell]
    Use : ${prefix} Base
[Field: ${prefix} Base]
    Own : "${word} field"
[Collection: ${prefix} Kept]
    Source Collection : ${prefix} Words
    Fetch             : Name
    Filter            : ${prefix}Keeps
[Collection: ${prefix} Words]
    List Name : "${word} row", "other"
[Function: ${prefix} Call]
    Returns : String
    1 : Return : "${word} function"
[System: Formula]
    ${prefix}Text  : "${word} formula"
    ${prefix}Keeps : $Name = "${word} row"
`;

const MENU = '[Menu: Gained Menu]\n    Key Item : "Sheet" : S : Display : Gained Sheet\n';
const family = familyOf([{ path: 'library/default/gained/a.tdl', text: screen('Gained', 'their') + MENU }]);
const library = new Library(
  catalogue,
  new LibraryIndex(BASE_LIBRARY.index.core, Download.of([family])),
  known,
);
const books = demoBooks(1);

const row = (word) =>
  `"${['row', 'formula', 'function', 'variable', 'field'].map((kind) => `${word} ${kind}`).join(', ')}"`;

function shown(run, name, keys = '') {
  run.session.open(name);
  run.press(keys);
  return toCsv(run.session.completeView()).trim().replaceAll('\r', '');
}

describe('a name that the library has gained', () => {
  const mine = screen('Gained', 'my');

  test("means the program's own in the program, and the library's in the standard screens", () => {
    const run = start({ 'a.tdl': mine }, { library, books });
    expect(shown(run, 'Gained Sheet')).toBe(row('my'));
    expect(shown(run, 'Gained Menu', 'S')).toBe(row('their'));
    expect(shown(run, 'Gained Sheet')).toBe(row('my'));
  });

  test('gets a warning that Tally would refuse it', () => {
    const problems = start({ 'a.tdl': mine }, { library, books }).problems();
    expect(problems).toHaveLength(13);
    for (const problem of problems)
      expect(problem).toMatch(/warning redefines-default: .* Tally would refuse it/);
  });

  test("leaves the library's screen as it is while the source is edited", () => {
    const run = start({ 'a.tdl': '' }, { library, books });
    shown(run, 'Gained Menu', 'S');
    for (const text of [mine, screen('Gained', 'new'), '']) {
      run.edit('a.tdl', text);
      expect(toCsv(run.session.completeView()).trim()).toBe(row('their'));
    }
  });

  test('is altered for the standard screens too by # and *', () => {
    const text =
      '[#System: Formula]\nGainedText: "my formula"\n[*Collection: Gained Words]\nList Name: "their row", "their row"';
    const run = start({ 'a.tdl': text }, { library, books });
    const altered = row('their').replace('their formula', 'my formula');
    expect(shown(run, 'Gained Sheet')).toBe(`${altered}\n${altered}`);
    expect(run.problems()).toEqual([]);
  });

  test("is a variable apart from the program's, though the program gives its own a value for the whole system", () => {
    const text = '[Variable: GainedWord]\n[System: Variable]\nGainedWord: "mine"';
    const run = start({ 'a.tdl': text }, { library, books });
    expect(shown(run, 'Gained Sheet')).toBe(row('their'));
    expect(run.session.evaluate('##GainedWord')).toBe('mine');
  });

  test("does not hide the program's aggregate UDF", () => {
    const run = start({ 'a.tdl': '[System: UDF]\nGained Words: Aggregate: 1001' }, { library, books });
    expect(run.session.evaluate('$$NumItems:GainedWords')).toBe('0');
    expect(shown(run, 'Gained Sheet')).toBe(row('their'));
  });
});

test('a name that the first release had is still replaced in the standard screens', () => {
  const run = start({ 'a.tdl': '[Field: DSP VchType]\nSet As: "Mine"' }, { books });
  expect(shown(run, 'Day Book')).toContain('Mine');
  expect(run.problems()).toEqual([expect.stringContaining('warning replaces-default')]);
});

test("the library's calls of a built-in function are not taken by a program's function of that name", () => {
  const text = '[Function: IfDr]\nParameter: A: Amount\nReturns: String\n1: Return: "mine"';
  const run = start({ 'a.tdl': text }, { books });
  expect(run.session.evaluate('$$IfDr:1')).toBe('mine');
  expect(shown(run, 'Day Book')).toBe(shown(start({}, { books }), 'Day Book'));
});

test('the standard screens are unchanged by a program that defines every name that the library has gained', () => {
  const gained = (type) =>
    [...WHOLE_LIBRARY.index.names(type).values()].filter(
      ({ key }) => !known.get().replaceable.get(type)?.has(key),
    );
  // A report that is opened by name is the program's.
  const types = DEFINITION_TYPES.filter((type) => type !== 'report');
  const text = [
    ...types.flatMap((type) => gained(type).map(({ name }) => `[${typeName(type)}: ${name}]`)),
    '[System: Formula]',
    ...gained('formula').map(({ name }) => `${name}: "mine"`),
  ].join('\n');
  const [plain, redefined] = [{}, { 'a.tdl': text }].map((files) => start(files, { books: demoBooks(30) }));
  expect(redefined.loaded).toBe(true);
  for (const name of STANDARD_SCREENS) expect(shown(redefined, name), name).toBe(shown(plain, name));
});
