import assert from 'node:assert/strict';
import { loadExport, vouchersIn, writeExport } from '../exports.js';
import { compare, count, settings, tenfold } from '../harness.js';
import { cellsOf, sessionOn } from '../sessions.js';
import { demoBooks } from '../../src/engine/index.ts';
import { VALUATION_METHODS } from '../../src/engine/books/figures/stock/valuation.ts';
import { booksFromSnapshot, booksToSnapshot } from '../../src/engine/books/snapshot.ts';

await tenfold('Ten times the vouchers: loading', 'vouchers', settings.vouchers, (size) => {
  const file = writeExport(size);
  return { run: () => loadExport(file), answer: vouchersIn, expected: size };
});

const snapshots = new Map();

function snapshotOf(size) {
  if (!snapshots.has(size)) snapshots.set(size, Buffer.concat([...booksToSnapshot(demoBooks(size))]));
  return snapshots.get(size);
}

const FIGURES = `
[Collection: Postings]
    Source Collection: Voucher
    Walk: All Ledger Entries
    By: Name: $LedgerName
    Aggr Compute: Net: Sum: $Amount
[Collection: Pending]
    Type: Bills
[System: Formula]
    Balances: $$IsEmpty:($$CollAmtTotal:Ledger:$TBalClosing + $OpeningValue:Company:"")
    Postings Balance: $$IsEmpty:$$CollAmtTotal:Postings:$Net
    Figures: @@Balances And @@PostingsBalance And $$NumItems:Pending > 0
`;

await tenfold(
  'Ten times the vouchers: balances, stock, bills and a summary',
  'vouchers',
  settings.vouchers,
  (size) => {
    const snapshot = snapshotOf(size);
    return {
      prepare: () => sessionOn(booksFromSnapshot(snapshot), FIGURES),
      run: (open) => ({ open, balances: open.session.evaluate('@@Figures') }),
      answer: ({ open, balances }) => (open.check(), balances),
      expected: 'Yes',
    };
  },
);

/** The stock of every item and godown is valued, beside the balances and bills. */
const STOCK_FIGURES = `${FIGURES}
    Stock Value: $ClosingValue:Company:""
    Godowns Agree: $$CollAmtTotal:Godown:$ClosingValue = @@StockValue
    Stock Figures: @@Balances And $$NumItems:Pending > 0 And @@GodownsAgree
`;

/** The demo company with one costing method for all its items. */
function valuedBy(method, size) {
  const books = booksFromSnapshot(snapshotOf(size));
  for (const item of books.gather({ type: 'Stock Item' }, () => books.period)) {
    const draft = books.draft(item);
    books.assign(draft, 'CostingMethod', method);
    assert.equal(books.save(draft), undefined);
  }
  return books;
}

for (const { names } of VALUATION_METHODS.filter(({ names }) => !names[0].endsWith('Price'))) {
  const [large, small] = [settings.vouchers, Math.round(settings.vouchers / 10)].map((size) => ({
    name: `${count(size)} vouchers`,
    prepare: () => sessionOn(valuedBy(names[0], size), STOCK_FIGURES),
    run: (open) => ({ open, agree: open.session.evaluate('@@StockFigures') }),
    answer: ({ open, agree }) => (open.check(), agree),
    expected: 'Yes',
  }));
  const title = `Ten times the vouchers: balances, bills and stock by ${names[0]}`;
  await compare(title, [large, { ...small, atMost: 12, runs: 3 }], {
    repeats: Math.min(settings.repeats, 3),
  });
}

/** A report of 20 source lines, all of whose names are its own. */
const reportNumbered = (n) => `
[Report: R${n}]
    Form: R${n}
[Form: R${n}]
    Parts: R${n}
[Part: R${n}]
    Lines: R${n}
    Repeat: R${n}: C${n}
[Line: R${n}]
    Fields: Name${n}, Sum${n}
[Field: Name${n}]
    Set As: $$Upper:$Name + " of " + $$String:${n}:"No Comma"
[Field: Sum${n}]
    Use: Amount Field
    Set As: If @@Owes${n} Then $ClosingBalance * 2 Else 0
[Collection: C${n}]
    Type: Ledger
    Child Of: $$GroupCash
[System: Formula]
    Owes${n}: $$IsDr:$ClosingBalance And $Parent != "Suspense"`;

const books = demoBooks();
await tenfold(
  'Ten times the source: loading, checking and the first screen',
  'lines',
  Math.ceil(settings.vouchers / 400) * 200,
  (size) => {
    const source = Array.from({ length: size / 20 }, (_, index) => reportNumbered(index + 1)).join('');
    return {
      run() {
        const { session } = sessionOn(books, source);
        session.open(`R${size / 20}`);
        return { session, view: session.view({ width: 100, height: 30 }) };
      },
      answer: ({ view }) => cellsOf(view)[0][0],
      expected: `CASH of ${size / 20}`,
    };
  },
);
