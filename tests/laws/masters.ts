/** Opens each master of some books in its standard form, and accepts it untouched. */
import { expect } from 'vitest';
import { booksToXml } from '../../src/engine';
import { start } from '../project';

const TYPES =
  'Ledger,Group,Stock Item,Stock Group,Stock Category,Unit,Godown,Cost Centre,Cost Category,Voucher Type'.split(
    ',',
  );

const written = (books) => [...booksToXml(books)].join('').replace(/\s*<ALTERID.*/g, '');

/** `every` thins out each type's masters. Every seventh one is walked through with Enter. Returns how many were saved. */
export function expectAcceptingChangesNothing(books, every = 1) {
  const run = start({}, { books });
  const before = written(books);
  let saved = 0;
  books.subscribe(({ committed }) => committed && saved++);
  const masters = TYPES.flatMap((type) =>
    [...books.store.tableNamed(type).masters].filter((_, at) => at % every === 0),
  );
  for (const [at, master] of masters.entries()) {
    const subject = `${master.type.name}: ${master.value('name')}`;
    run.session.open(master.type.name, subject);
    for (let keys = 0; at % 7 === 0 && keys < 200 && run.view().dialog?.message !== 'Accept?'; keys++)
      run.press('Enter');
    run.press(at % 7 === 0 ? 'Y' : 'Ctrl+A');
    expect(saved, `${subject} ${run.view().dialog?.message ?? run.view().notice}`).toBe(at + 1);
  }
  expect(run.problems().filter((problem) => !problem.includes('warning data-'))).toEqual([]);
  expect(written(books).split('\n')).toEqual(before.split('\n'));
  return saved;
}
