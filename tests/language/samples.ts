/** Programs for the language's tests to work on. */
import fs from 'node:fs';
import path from 'node:path';
import { WHOLE_LIBRARY } from '../../src/engine';
import { Analysis } from '../../src/language/analysis';
import { applyEdits } from '../../src/language/text';

const FOLDER = path.join(import.meta.dirname, '../../examples');

export const FILE = 'a.tdl';

export const example = (name) => fs.readFileSync(path.join(FOLDER, `${name}.tdl`), 'utf8');

/** A list with a heading and a total that inherit their fields, for tests that know its every line. */
export const SALES = fs.readFileSync(path.join(import.meta.dirname, 'sales.tdl'), 'utf8');

/** The source files of each example in the gallery. */
export const EXAMPLES = fs.readdirSync(FOLDER, { withFileTypes: true }).flatMap((entry) => {
  const paths = entry.isDirectory()
    ? fs.readdirSync(path.join(FOLDER, entry.name)).map((name) => path.join(entry.name, name))
    : [entry.name];
  const files = paths
    .filter((each) => each.endsWith('.tdl'))
    .map((each) => ({ path: each, text: fs.readFileSync(path.join(FOLDER, each), 'utf8') }));
  return files.length > 0 ? { name: entry.name, files } : [];
});

export const analyse = (text) => new Analysis(WHOLE_LIBRARY, [{ path: FILE, text }]);

/** The arguments of a feature for a text whose caret is written `|`. */
export const atCaret = (marked) => [analyse(marked.replace('|', '')), FILE, marked.indexOf('|')];

/** The first file after an edit, which must not have been refused. */
export function edited(analysis, outcome) {
  if (outcome.refusal) throw new Error(outcome.refusal);
  return applyEdits(analysis.files, outcome.edits)[0].text;
}

/** A tree without what depends on where things stand in the text. */
const placeless = (value) =>
  JSON.stringify(value, (key, each) => {
    if (key === 'range' || key === 'text') return undefined;
    if (key === 'attribute') return each.name;
    // An entry that is computed is known by its text, in which a continued line leaves a mark.
    if (key === 'key') return each.replaceAll('\0', '');
    return typeof each === 'bigint' ? `${each}` : each;
  });

/** All that the engine understands of a program: each header, each line's tree, and each problem. */
export function meaningOf(analysis) {
  return {
    blocks: analysis.blocks.map((block) => [
      `${block.modifier}${block.type.name}:${block.names.map(({ name }) => name)}`,
      ...analysis.lines(block).map(({ label, statement }) => `${label.key} ${placeless(statement)}`),
    ]),
    problems: analysis.problems.map(({ code }) => code),
  };
}
