/**
 * Law 6, second half: opening a form and accepting it changes no figure.
 * Law 7: a refused or failed action changes nothing, keeps the user's input, and says why where they are looking.
 */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { demoBooks, parseKeys, readBooks } from '../../src/engine';
import { booksXml } from './books';
import { cellsOf, forms, formSubject, GATES, inputOf, reasonIn, stored, tinyBooks, typing } from './forms';
import { exampleFiles, open, settings, shown, SUBJECTS, viewOf } from './harness';

const MASTERS = ['Ledger', 'Group', 'Stock Item', 'Stock Group', 'Stock Category', 'Cost Centre', 'Godown'];

/** Opens the library's form on each master in turn. entry.test.ts has the vouchers. */
const ALTER_ALL = MASTERS.map(
  (type, at) => `${at}1: Walk Collection: ${type}\n${at}2: Alter: ${type}\n${at}3: End Walk`,
).join('\n');
const EVERY_FORM = { files: { 'a.tdl': `[Function: Alter All]\n${ALTER_ALL}` }, report: 'Trial Balance' };

const figuresOf = ({ session }) =>
  [
    '$$FullList:Ledger:($Name + $$String:$OpeningBalance:"DrCr" + $$String:$ClosingBalance:"DrCr")',
    '$$FullList:StockItem:($Name + $$String:$ClosingBalance + $$String:$ClosingValue)',
    '$$FullList:Bills:($Name + $$String:$ClosingBalance:"DrCr")',
    '$$FullList:Voucher:($VoucherNumber + $$String:$Date + $$String:$Amount:"DrCr")',
  ].map((formula) => session.evaluate(formula).split(', '));

const isForm = ({ content }) => content?.mode === 'alter' || content?.mode === 'create';

describe('opening a form and accepting it changes no figure', () => {
  /** By Ctrl+A, or by Enter through every field. It gives the number of forms. */
  function acceptAll(run, byEnter) {
    const before = figuresOf(run);
    run.session.call('Alter All');
    let count = 0;
    for (; run.session.waiting; count++) {
      const look = () => run.session.view({ width: 100, height: 20 });
      const opened = look();
      for (let view = opened, presses = 0; view.id === opened.id; view = look()) {
        expect(reasonIn(view), opened.content.title).toBeUndefined();
        expect(presses++, opened.content.title).toBeLessThan(80);
        run.session.send({ kind: 'key', key: byEnter ? 'Enter' : 'Ctrl+A' });
      }
    }
    expect(figuresOf(run)).toEqual(before);
    return count;
  }

  test('of any master of the demo company', async () => {
    const run = await open(EVERY_FORM, { books: demoBooks(30) });
    expect(acceptAll(run, true)).toBeGreaterThan(80);
    expect(run.problems()).toEqual([]);
  });

  test('of any master of generated books', () =>
    fc.assert(
      fc.asyncProperty(booksXml, fc.boolean(), async (xml, byEnter) => {
        const run = await open(EVERY_FORM, { books: readBooks([['b.xml', xml]]) });
        expect(acceptAll(run, byEnter)).toBeGreaterThan(20);
      }),
      settings(3),
    ));

  test.each(SUBJECTS)('of a form that $title opens', async (subject) => {
    const run = await open(subject, { books: demoBooks(30) });
    const figures = figuresOf(run);
    for (const key of ['F2', 'F12', 'Ctrl+F', 'Ctrl+Enter', 'Enter']) {
      const [{ id }, before] = [await viewOf(run), await shown(run)];
      await run.pressAndWait(key);
      const opened = await viewOf(run);
      if (opened.id === id) continue;
      await run.pressAndWait(isForm(opened) ? 'Ctrl+A' : 'Escape');
      if (isForm(opened)) expect(await shown(run), key).toEqual(before);
    }
    expect(figuresOf(run)).toEqual(figures);
  });

  test('of a generated form, once it has been filled in and saved', () =>
    fc.assert(
      fc.asyncProperty(forms, typing(8), async (form, keys) => {
        const plain = { ...form, mode: 'Alter', before: [], after: [] };
        const run = await openForm(plain);
        fill(run, keys);
        fc.pre(accept(run) === undefined);
        const saved = stored(run);
        run.press('F6');
        const cells = cellsOf(run.view());
        // A field with no storage starts afresh, and so does one that follows it or was left empty for its default.
        const isKept = form.fields.every(({ home, formula }) => home === 'storage' && formula === 'none');
        expect(accept(run)).toBeUndefined();
        if (isKept) expect(stored(run)).toBe(saved);
        const again = stored(run);
        run.press('F6');
        expect(cellsOf(run.view())).toEqual(cells);
        expect([accept(run), stored(run)]).toEqual([undefined, again]);
      }),
      settings(15),
    ));
});

async function openForm(form) {
  const run = await open(formSubject(form), { books: tinyBooks(), nodef: true });
  run.press('F6');
  expect(run.problems()).toEqual([]);
  return run;
}

/** Presses keys, and after each run of them leaves the cursor in the form itself with nothing half typed. */
function fill(run, gestures) {
  for (const keys of gestures) {
    run.press(keys);
    for (let view; (view = run.view());) {
      if (view.dialog) run.press('Escape');
      else if (view.trail.length > 2) run.press('"By bus" Enter Enter');
      else if (inputOf(view)?.refused) run.press('Delete Enter');
      else break;
    }
  }
}

/** Presses Ctrl+A, answers the handlers' boxes, and gives the reason if the form stays. */
function accept(run) {
  run.press('Ctrl+A');
  while (run.view().dialog?.passing === false) run.press('Enter');
  const view = run.view();
  if (!isForm(view)) return undefined;
  if (view.dialog) run.press('Enter');
  return reasonIn(view) ?? '';
}

describe('a refused or failed action changes nothing, keeps the input and says why', () => {
  test('a generated form that was refused ends as one that never was', () =>
    fc.assert(
      fc.asyncProperty(forms, typing(6), typing(4), async (form, first, second) => {
        const [run, twin] = [await openForm(form), await openForm(form)];
        for (const each of [run, twin]) fill(each, first);
        for (const each of [run, twin]) each.press('F7');
        const [books, cells] = [stored(run), cellsOf(run.view())];
        // Storage hears of the books only through their committed sets.
        const copy = tinyBooks();
        run.session.books.subscribe(({ set, committed }) => committed && copy.apply(set));

        const reason = accept(run);
        fc.pre(!reason?.includes('12') && !reason?.includes('twelve'));
        expect(reason).toContain(GATES[form.gate][1]);
        expect(cellsOf(run.view())).toEqual(cells);
        expect(stored(run)).toBe(books);
        expect(stored({ session: { books: copy } })).toBe(books);

        const ends = [run, twin].map((each) => {
          each.press('F7');
          fill(each, second);
          return [accept(each), cellsOf(each.view()), stored(each)];
        });
        expect(ends[0]).toEqual(ends[1]);
        expect(stored({ session: { books: copy } })).toBe(stored(run));
      }),
      settings(30),
    ));

  test('leaving a sub-form or a form takes back all that was typed into it', () =>
    fc.assert(
      fc.asyncProperty(forms, typing(5), async (form, keys) => {
        const run = await openForm({ ...form, hasSubForm: true });
        const books = stored(run);
        fill(run, keys);
        run.press('Home Up Up Up Up Up Left Left Left Left Enter');
        fc.pre(run.view().trail.length > 2);
        const route = () => run.session.evaluate('$$ReportObject:$Route');
        const before = route();
        run.press('"By air" Enter');
        expect(route()).toBe('By air');
        run.press('Escape');
        expect(route()).toBe(before);
        if (run.view().dialog) run.press('Escape');
        run.press('Escape');
        expect([run.view().trail.length, stored(run)]).toEqual([1, books]);
      }),
      settings(8),
    ));

  const example = (name, keys) => ({ files: exampleFiles(name), keys });
  const opening = (action) => ({
    files: { 'a.tdl': `[#Form: Day Book]\nKey: Try\n[Key: Try]\nKey: F9\nAction: ${action}` },
    report: 'Day Book',
    keys: 'F9',
  });

  test.each([
    ['the receipt example', example('receipt-entry', 'F6')],
    ['the visits example', example('customer-visits', 'Enter')],
    ['a voucher', { files: { 'a.tdl': '' }, report: 'Day Book', keys: 'Ctrl+Enter' }],
    ['the period', { files: { 'a.tdl': '' }, report: 'Day Book', keys: 'F2' }],
    ...MASTERS.map((type) => [`a new ${type}`, opening(`Create: ${type}`)]),
  ])('whatever is typed into %s, the books change only as it closes', (_, subject) => {
    const texts = [
      'Cash',
      'Primary',
      'Sundry',
      'Patel',
      'New One',
      '500',
      '-500',
      '700 Dr',
      '31-2-25',
      '1-6-2025',
    ];
    const keys = fc.tuple(typing(4, texts), typing(3, texts));
    return fc.assert(
      fc.asyncProperty(keys, async ([first, second]) => {
        const run = await open(subject, { books: demoBooks(6) });
        run.press(subject.keys);
        const { id, trail } = run.view();
        expect(isForm(run.view())).toBe(true);
        const books = stored(run);
        for (const input of parseKeys([...first, 'Ctrl+A', ...second, 'Ctrl+A'].join(' '))) {
          const before = run.view();
          run.session.send(input);
          const after = run.view();
          // A form that closes has been accepted, so nothing was refused.
          if (after.trail.length < trail.length) return void expect(run.logs).toEqual([]);
          if (after.id !== id || before.id !== id || input.kind !== 'key') continue;
          if (input.key === 'Ctrl+A' && !before.dialog) expect(reasonIn(after)).toBeTruthy();
          const isRefused = reasonIn(after) && before.dialog?.passing !== true;
          // Text that is typed, or a table's row, is taken before the form is refused.
          const isTyping = inputOf(before)?.fresh === false || before.table !== undefined;
          if (isRefused && !isTyping) expect(cellsOf(after)).toEqual(cellsOf(before));
        }
        expect(stored(run)).toBe(books);
      }),
      settings(4),
    );
  });
});
