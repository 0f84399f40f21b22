/** What the user is told when the books change, and what a program's UDFs leave in them. */
import { describe, expect, test } from 'vitest';
import { booksToSnapshot, booksToXml, booksFromSnapshot, Responder, toCsv } from '../src/engine';
import { entry, envelope, ledger, load, voucher } from '../src/engine/books/testing';
import { start } from './project';

const journal = (date, who = 'Rent') => voucher('Journal', date, entry(who, -5), entry('Cash', 5));
const company = () => load(ledger('Rent', 'Indirect Expenses'), journal('20250501'));
const xml = (books) => [...booksToXml(books)].join('');

const listing = (settings = '') => `[Report: List]\nForm: List\n${settings}
[Form: List]\nParts: List\nKeys: Enter One, Import One, Tell One, Move One
[Part: List]\nLines: List\nRepeat: List: Voucher\nScroll: Vertical
[Line: List]\nFields: Day
[Field: Day]\nType: Date\nSet As: $Date
[Key: Enter One]\nKey: F5\nAction: Call: Enter One
[Key: Import One]\nKey: F6\nAction: Call: Import One
[Key: Tell One]\nKey: F7\nAction: Call: Tell One
[Key: Move One]\nKey: F8\nAction: Alter: Redate
[Function: Enter One]
1: New Object: Voucher: "ID:1"
2: Set Value: Date: $$Date:"2-May-2026"
3: Alter Target
[Function: Import One]
1: Set: SVImportFile: "in.xml"
2: Import: Vouchers
[Function: Tell One]
1: Call: Enter One
2: Msg Box: "Done": "Saved"
[Report: Redate]\nForm: Redate\nObject: Voucher
[Form: Redate]\nParts: Redate
[Part: Redate]\nLines: Redate
[Line: Redate]\nFields: Redate
[Field: Redate]\nType: Date\nStorage: Date\nWidth: 12`;

function opened(settings, imported = [journal('20260502')]) {
  const run = start({ 'a.tdl': listing(settings), 'in.xml': envelope(...imported) }, { books: company() });
  run.session.open('List');
  return run;
}

const request = (books, run, body) =>
  new Responder({ ...run.session.options, books }).answer(
    body.replace('<BODY>', '<HEADER><TALLYREQUEST>Import Data</TALLYREQUEST></HEADER><BODY>'),
  );

const WAYS = {
  'a function': (run) => run.press('F5'),
  'an import': (run) => run.pressAndWait('F6'),
  'a function that then shows a box': (run) => run.press('F7 Enter'),
  'a form': (run) => run.press('F8 "2-5-2026" Ctrl+A'),
  'a request': (run) => request(run.session.books, run, envelope(journal('20260502'))),
};

describe.for(Object.keys(WAYS))('a voucher of the next year, saved by %s', (way) => {
  test('moves a period that is all of the books', async () => {
    const run = opened();
    await WAYS[way](run);
    const { period, notice } = run.view();
    expect([period.to, notice, run.problems()]).toEqual(['2027-03-31', undefined, []]);
    expect(toCsv(run.session.completeView())).toContain('2-May-2026');
  });

  test('is reported on the screen when the user has chosen the period', async () => {
    const run = opened();
    run.session.setPeriod('2025-04-01', '2025-06-30');
    await WAYS[way](run);
    expect(run.view().notice).toMatch(
      /^Journal( 1)? of 2-May-2026 is saved, but lies outside the period 1-Apr-2025 to 30-Jun-2025\. [^.]*\.$/,
    );
    run.press('Down');
    expect(run.view().notice).toBeUndefined();
  });
});

test("a report's own period stays, even where it was all of the books", async () => {
  const own = 'Variable: SVToDate\nSet: SVToDate: $$Date:"31-Mar-2026"';
  const run = opened(
    own,
    ['20260502', '20250601', '20260503'].map((date) => journal(date)),
  );
  await run.pressAndWait('F6');
  expect(run.view().notice).toBe(
    '2 saved vouchers lie outside the period 1-Apr-2025 to 31-Mar-2026, such as Journal 1 of 2-May-2026. Change the period to see them.',
  );
});

test('with no screen, a voucher outside the period is a warning', () => {
  const run = start({ 'a.tdl': listing() }, { books: company() });
  run.session.setVariable('SVToDate', '30-Jun-2025');
  run.session.call('Enter One');
  expect(run.problems()).toEqual([
    expect.stringContaining('warning saved-outside-period: Journal of 2-May-2026'),
  ]);
});

test('an Import that refuses objects is an error at its place, and takes the others', async () => {
  const run = opened('', [
    journal('20250601', 'Nobody'),
    journal('20250602'),
    journal('20250603', 'Nothing'),
  ]);
  await run.pressAndWait('F6');
  expect(run.problems()).toEqual([
    expect.stringMatching(
      /^a.tdl:\d+: error import-refused: .* in.xml:2 and 1 more: Ledger "Nobody" does not exist\./,
    ),
  ]);
  expect(run.session.books.store.vouchers.all).toHaveLength(2);
});

test('a request to import is refused while a transaction is open', async () => {
  const run = opened();
  const { books } = run.session;
  const transaction = books.begin();
  expect((await request(books, run, envelope(journal('20250601')))).text).toContain('A form is being saved');
  transaction.commit();
  expect((await request(books, run, envelope(journal('20250601')))).text).toContain('<CREATED>1<');
});

describe('a UDF', () => {
  const program = (udf, ending = 'Alter Target') => `${udf && `[System: UDF]\nSeats: ${udf}`}
[Function: F]\n1: New Object: Ledger: "Rent"\n2: Set Value: Seats: "012"\n3: Log: $$TgtObject:$Seats\n4: ${ending}`;
  const DISCARD = 'Set Target';

  test.for([
    ['Number: 1', '', '012'],
    ['', 'Number: 1', '12'],
    ['Number: 1', 'String: 1', '012'],
    ['Aggregate: 1', '', '012'],
  ])('that was declared as "%s" and is now "%s" is as in a fresh run', ([before, after, logged]) => {
    const run = start({ 'a.tdl': program(before, DISCARD) }, { books: company() });
    run.session.call('F');
    run.edit('a.tdl', program(after, DISCARD));
    run.session.call('F');
    expect([run.logs.at(-1), run.problems()]).toEqual([logged, []]);
  });

  test('keeps its stored values, their type and its number once it is deleted', () => {
    const run = start({ 'a.tdl': program('Number: 7') }, { books: company() });
    run.session.call('F');
    run.edit('a.tdl', program('String: 8'));
    run.edit('a.tdl', program(''));
    expect(run.session.evaluate('$Seats:Ledger:"Rent" + 1')).toBe('13');
    expect(xml(run.session.books)).toContain('ISLIST="YES" TYPE="Number" INDEX="7"');
  });

  test('is not declared for another program on the same books, nor in their snapshot', () => {
    const books = company();
    const [own, other] = ['Number: 1', ''].map((udf) => start({ 'a.tdl': program(udf, DISCARD) }, { books }));
    for (const run of [own, other, own]) run.session.call('F');
    const reopened = booksFromSnapshot(Buffer.concat([...booksToSnapshot(books)]));
    const later = start({ 'a.tdl': program('', DISCARD) }, { books: reopened });
    later.session.call('F');
    expect([own.logs, other.logs, later.logs]).toEqual([['12', '12'], ['012'], ['012']]);
  });
});
