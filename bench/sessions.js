import assert from 'node:assert/strict';
import { memoryFiles, Session, WHOLE_LIBRARY } from '../src/engine/index.ts';

/** A session on one source file. `load` replaces the source, and any diagnostic fails the run. */
export function sessionOn(books, source) {
  const files = memoryFiles([]);
  const session = new Session({
    books,
    library: WHOLE_LIBRARY,
    steps: 1e9,
    host: { files, now: () => new Date(), log() {} },
  });
  const check = () => assert.deepEqual(session.diagnostics(), []);
  const load = (text) => {
    files.write('bench.tdl', new TextEncoder().encode(text));
    session.load(['bench.tdl']);
    check();
  };
  load(source);
  return { session, load, check };
}

function linesOf(box) {
  if (box.kind === 'line') return [box];
  if (box.kind === 'parts') return [...box.leading, ...box.trailing].flatMap(linesOf);
  return box.kind === 'lines'
    ? [...box.head, ...box.body.rows, ...box.foot].flatMap(linesOf)
    : linesOf(box.content);
}

/** The texts of a report's view, line by line. */
export const cellsOf = (view) =>
  view.content.forms.flatMap(linesOf).map(({ cells }) => cells.map(({ text }) => text));
