import { describe, expect, test } from 'vitest';
import { demoBooks } from '../../src/engine';
import { list, master } from '../../src/engine/books/testing';
import { start } from '../project';
import { charge, keying, line, postings, shopBooks, to } from './shop';

const ASHA = to('EI Consignee', 'Asha');
const SALE = `${ASHA} ${line('Pen', 4, 12.5)}`;

/** Keys one voucher in a fresh company, and accepts it. */
function keyed(keys, code, books) {
  const run = keying(code, books);
  run.press(`${keys} Ctrl+A`);
  expect([run.view().dialog?.message, run.view().notice, ...run.problems()].filter(Boolean)).toEqual([]);
  return run;
}

describe('the frame', () => {
  test.each([
    ['F9', 'Purchase', 'Mill', 'Mill 50, Purchases -50', '104 Nos'],
    ['F8', 'Sales', 'Asha', 'Asha -50, Sales 50', '96 Nos'],
    ['Alt+F5', 'Debit Note', 'Mill', 'Mill -50, Purchases 50', '96 Nos'],
    ['Alt+F6', 'Credit Note', 'Asha', 'Asha 50, Sales -50', '104 Nos'],
    ['Alt+F8', 'Delivery Note', 'Asha', 'Asha -50, Sales 50', '96 Nos'],
    ['Alt+F9', 'Receipt Note', 'Mill', 'Mill 50, Purchases -50', '104 Nos'],
    ['Ctrl+F8', 'Sales Order', 'Asha', 'Asha -50, Sales 50', '100 Nos'],
    ['Ctrl+F9', 'Purchase Order', 'Mill', 'Mill 50, Purchases -50', '100 Nos'],
    ['F10 "Counter" Enter', 'Counter Sale', 'Asha', 'Asha -50, Sales 50', '96 Nos'],
  ])('%s keys a %s', (key, type, party, entries, stock) => {
    const run = keyed(`${key} ${to('EI Consignee', party)} ${line('Pen', 4, 12.5)}`);
    expect([run.last().get('vouchertypename'), run.last().get('vouchernumber')]).toEqual([type, '1']);
    expect(postings(run.last())).toBe(entries);
    expect(run.value('$ClosingBalance:StockItem:"Pen"')).toBe(stock);
    expect(run.value('##SVVoucherType')).toBe(type);
  });

  test('a fresh form follows, with the next number and the ledger last used', () => {
    const run = keyed(`${ASHA} ${to('Sales ledger', 'Scrap')} ${line('Pen', 1)}`);
    expect(run.screen()).toMatch(/^Sales,No\.,2\b[^]*Sales ledger:?,Scrap Sales/);
    expect(run.screen()).not.toContain('Pen');
    expect(run.cursor()).toBe('EI Consignee');
  });

  test.each(['Escape', 'F9', 'Ctrl+H "Acc" Enter'])('%s asks before it drops input', (key) => {
    const run = keying();
    run.press(`${SALE} ${key}`);
    expect(run.view().dialog.message).toBe('Quit?');
    run.press('N');
    expect(run.screen()).toContain('Pen,4 Nos,12.50');
    run.press(`${key} Y`);
    expect(JSON.stringify(run.view())).not.toContain('Pen');
  });

  test('Escape leaves an untouched form at once', () => {
    const run = keying();
    run.press('F9 Escape');
    expect(run.view().content.kind).toBe('menu');
  });

  test('F2 dates the voucher, its bill and the next voucher, and Ctrl+L makes it optional', () => {
    const run = keyed(`${SALE} F2 "5-Jun-2024" Enter`);
    expect(run.value('$$CollectionField:($$Date:$BillCreditPeriod):1:Bills')).toBe('5-Jul-2024');
    expect(run.screen()).toContain('5-Jun-2024');
    run.press(`${SALE} Ctrl+L Ctrl+A`);
    expect(run.last().get('isoptional')).toBe(true);
    expect(run.value('$ClosingBalance:Ledger:"Asha"')).toBe('50.00');
  });

  test('Enter alone ends each list, and then asks to accept', () => {
    const run = keying();
    run.press(`${SALE} @"VCH Narration" Enter`);
    expect(run.view().dialog.message).toBe('Accept?');
    run.press('Y');
    expect(run.xml()).not.toContain('End of List');
    expect(postings(run.last())).toBe('Asha -50, Sales 50');
  });

  test('a refusal keeps what was keyed, with the cursor on the cause', () => {
    const run = keying();
    run.press(`Right Right ${line('Pen', 4)} Ctrl+A`);
    expect([run.view().notice, run.cursor()]).toEqual(['This field needs a value.', 'EI Consignee']);
    run.press('"Asha" Enter Ctrl+A');
    expect(postings(run.last())).toBe('Asha -40, Sales 40');
    run.press(`${ASHA} Ctrl+A`);
    expect(run.view().dialog.message).toBe('The voucher has no items and no ledgers.');
    expect(run.cursor()).toBe('VCH StockItem');
  });

  test("a form's Control puts the cursor on the field that it reads", () => {
    const run = keying(
      `[#Form: Sales Color]\n Control: Why: @@Bare\n[System: Formula]\n Why: "Which order?"\n Bare: $$IsEmpty:$Reference`,
    );
    run.press(`${SALE} Ctrl+A`);
    expect([run.view().dialog.message, run.cursor()]).toEqual(['Which order?', 'VCH Ref']);
    run.press('Enter "PO 1" Ctrl+A');
    expect(postings(run.last())).toBe('Asha -50, Sales 50');
  });

  test('Alt+C makes a master from what was typed, and puts it in the field', () => {
    const run = keyed(`"Dev Stores" Alt+C ${to('Under', 'Sundry Debtors')} Ctrl+A Enter ${line('Pen', 1)}`);
    expect(postings(run.last())).toBe('Dev Stores -10, Sales 10');
  });
});

describe('an item line', () => {
  const PEN = `${ASHA} ${to('VCH StockItem', 'Pen')}`;
  test.each([
    ['takes the standard price', '"3" Enter', 'Pen,3 Nos,10.00,Nos,,30.00'],
    ['takes off its discount', '"3" Enter Enter "12.5" Enter', 'Pen,3 Nos,10.00,Nos,12.5%,26.25'],
    ['gets its rate from a keyed amount', '"3" Enter Enter Enter "100" Enter', 'Pen,3 Nos,33.33,Nos,,100.00'],
    ['gets its quantity from a keyed amount', 'Enter Enter Enter "70" Enter', 'Pen,7 Nos,10.00,Nos,,70.00'],
    [
      'follows a new quantity',
      '"3" Enter Enter Enter "90" Enter Left Left Left Left "5" Enter',
      'Pen,5 Nos,30.00,Nos,,150.00',
    ],
    [
      'takes the price of another item',
      '"3" Enter Left Left "Ink" Enter Enter "2" Enter',
      'Ink,3 Nos,2.00,Nos,,6.00',
    ],
  ])('%s', (_, keys, shown) => {
    const run = keying();
    run.press(`${PEN} ${keys}`);
    expect(run.screen()).toContain(shown);
  });

  test('that is blanked is dropped, and the tax follows', () => {
    const run = keyed(
      `${SALE} ${line('Ink', 1, 100)} ${charge('CGST')} Left Up ${'Left '.repeat(5)} Delete Enter`,
    );
    expect(postings(run.last())).toBe('Asha -54.5, Sales 50, CGST 4.5');
  });
});

describe('a ledger line', () => {
  test('offers GST by the place of supply, and the rounding', () => {
    const taxes = (head) => `${line('Pen', 3, 11.11)} ${charge(head)} ${charge('Round')}`;
    expect(postings(keyed(`${ASHA} ${taxes('CGST')}`).last())).toBe(
      'Asha -36, Sales 33.33, CGST 3, Round Off -0.33',
    );
    expect(postings(keyed(`${to('EI Consignee', 'Far')} ${taxes('IGST')}`).last())).toBe(
      'Far Mart -39, Sales 33.33, IGST 6, Round Off -0.33',
    );
  });

  test('takes a percentage of the lines above, or a negative amount', () => {
    const run = keyed(`${SALE} ${to('EI AccDesc', 'Freight')} "10" Enter Enter ${charge('Scrap', -5)}`);
    expect(postings(run.last())).toBe('Asha -50, Sales 50, Freight 5, Scrap Sales -5');
  });

  test('is all that an accounting invoice has', () => {
    const run = keyed(
      `Ctrl+H "Acc" Enter ${ASHA} ${charge('Repairs', 200)} ${charge('CGST')} ${charge('SGST')}`,
    );
    expect(postings(run.last())).toBe('Asha -236, Repairs 200, CGST 18, SGST 18');
    expect(run.screen()).toContain('Particulars');
  });
});

describe('the saved voucher', () => {
  test("has the shape of Tally's files", () => {
    const xml = keyed(`${SALE} ${charge('CGST')}`).xml();
    for (const piece of [
      'OBJVIEW="Invoice Voucher View"',
      '<LEDGERNAME>Asha</LEDGERNAME><ISDEEMEDPOSITIVE>Yes</ISDEEMEDPOSITIVE><AMOUNT>-54.50</AMOUNT><ISPARTYLEDGER>Yes</ISPARTYLEDGER>',
      '<NAME>1</NAME><BILLTYPE>New Ref</BILLTYPE><AMOUNT>-54.50</AMOUNT>',
      '<ACTUALQTY> 4 Nos</ACTUALQTY><BILLEDQTY> 4 Nos</BILLEDQTY><RATE>12.50/Nos</RATE>',
      '<GODOWNNAME>Main Location</GODOWNNAME><BATCHNAME>Primary Batch</BATCHNAME><AMOUNT>50.00</AMOUNT>',
      '<ACCOUNTINGALLOCATIONS.LIST><LEDGERNAME>Sales</LEDGERNAME><ISDEEMEDPOSITIVE>No</ISDEEMEDPOSITIVE><AMOUNT>50.00</AMOUNT>',
    ])
      expect(xml).toContain(piece);
    expect(xml).not.toMatch(/<STD|<ALLLEDGERENTRIES/);
  });

  test("of a purchase raises its bill under the supplier's number", () => {
    const run = keyed(`F9 "M/77" Enter ${to('EI Consignee', 'Mill')} ${line('Ink', 2, 5)}`);
    expect(run.value('$$FullList:Bills:($Name + " " + $$String:$ClosingBalance:"DrCr")')).toBe(
      'M/77 10.00 Cr',
    );
  });

  test('of an order is delivered by a note, and that is billed by a sale', () => {
    const run = keyed(`Ctrl+F8 "PO 9" Enter ${ASHA} ${line('Ink', 10, 7)}`);
    const state = () => ['SOTotal', 'ClosingBalance'].map((each) => run.value(`$${each}:StockItem:"Ink"`));
    expect(state()).toEqual(['10 Nos', '100 Nos']);
    const INK = `${ASHA} ${to('VCH StockItem', 'Ink')}`;
    run.press(
      `Alt+F8 ${INK} ${to('VCHBATCH Order', 'PO')} ${to('VCHBATCH BilledQty', 6)} @"VCH Narration" Ctrl+A`,
    );
    expect(state()).toEqual(['4 Nos', '94 Nos']);
    run.press(`F8 ${INK} ${to('VCHBATCH Track', '1')} @"VCH Narration" Ctrl+A`);
    expect(state()).toEqual(['4 Nos', '94 Nos']);
    expect(postings(run.last())).toBe('Asha -42, Sales 42');
  });

  test('adds up its godowns and batches', () => {
    const run = keyed(
      `"Anna" Enter ${to('VCH StockItem', 'Assam')} ${to('VCHBATCH BilledQty', 10)} ${to('VCHBATCH Rate', 200)}
      ${to('VCHBATCH Godown', 'Chakan')} ${to('VCHBATCH BilledQty', 5)} ${to('VCHBATCH Rate', 260)} @"VCH Narration"`,
      '',
      demoBooks(),
    );
    expect(postings(run.last())).toBe('Annapurna Supermarket -3300, Local Sales 3300');
    expect(run.xml()).toMatch(
      /15 Pkt<\/BILLEDQTY><RATE>220.00\/Pkt.*Main Location<\/GODOWNNAME><BATCHNAME>B\d+.*Chakan/,
    );
  });

  test('takes its rate and discount from the slab of the price list', () => {
    const slab = (STARTINGFROM, ENDINGAT, RATE, DISCOUNT) =>
      list('PRICELEVELLIST', { STARTINGFROM, ENDINGAT, RATE, DISCOUNT });
    const prices = slab('', '10 Nos', '9.00/Nos', 0) + slab('10 Nos', '', '8.00/Nos', 5);
    const books = shopBooks(
      master(
        'STOCKITEM',
        'Clip',
        { BASEUNITS: 'Nos' },
        list('FULLPRICELIST', { DATE: 20240401, PRICELEVEL: 'Trade' }, prices),
      ),
    );
    const run = keyed(
      `${ASHA} ${to('Price level', 'Trade')} ${line('Clip', 2)} ${line('Clip', 20)}`,
      '',
      books,
    );
    expect(postings(run.last())).toBe('Asha -170, Sales 18, Sales 152');
  });
});

describe('the options of F12', () => {
  const configured = (prompt, answer) => `F12 ${to(prompt, answer)} Ctrl+A ${ASHA}`;
  const PEN = to('VCH StockItem', 'Pen');

  test('actual and billed quantities', () => {
    const run = keyed(
      `${configured('Key actual and billed quantities', 'Yes')} ${PEN} "11" Enter "10" Enter`,
    );
    expect(postings(run.last())).toBe('Asha -100, Sales 100');
    expect(run.value('$ClosingBalance:StockItem:"Pen"')).toBe('89 Nos');
  });

  test('a rate that includes the tax', () => {
    const keys = `${PEN} "2" Enter "118" Enter @"VCH Value" Enter ${charge('CGST')} ${charge('SGST')}`;
    const run = keyed(`${configured('Key rates inclusive of tax', 'Yes')} ${keys}`);
    expect(postings(run.last())).toBe('Asha -236, Sales 200, CGST 18, SGST 18');
  });

  test('a ledger for each item', () => {
    const keys = `${line('Pen', 1)} "Scrap" Enter ${line('Pen', 2)} "Sales" Enter`;
    const run = keyed(`${configured('Use one ledger for all items', 'No')} ${keys}`);
    expect(postings(run.last())).toBe('Asha -30, Scrap Sales 10, Sales 20');
  });

  test('descriptions', () => {
    const keys = `${line('Pen', 1)} "Blue" Enter "Boxed" Enter Enter "M1" Enter`;
    const run = keyed(`${configured('Key descriptions and packing', 'Yes')} ${keys}`);
    expect(run.xml()).toMatch(/DESCRIPTION>Blue<.*DESCRIPTION>Boxed<.*MARKS>M1</);
  });
});

describe('a stored invoice', () => {
  const CODE = `[#Menu: Gateway of Tally]\n Add: Key Item: "Alter last": 1: Call: Last: No\n Add: Key Item: "Copy last": 2: Call: Last: Yes
[Function: Last]\n Parameter: Copy: Logical\n Object: Voucher: "ID:1"\n 1: Do If: ##Copy: Duplicate: Voucher\n 2: Do If: NOT ##Copy: Alter: Voucher`;
  const bills = (run) =>
    run.value('$$FullList:Bills:($Parent + " " + $Name + " " + $$String:$ClosingBalance)');

  test('takes another party, with its place of supply and its own bill', () => {
    const run = keyed(`${SALE} ${charge('CGST')}`, CODE);
    run.press(`Escape 1 "Far" Enter ${charge('IGST')} Ctrl+A`);
    expect(postings(run.last())).toBe('Far Mart -59, Sales 50, IGST 9');
    expect(bills(run)).toBe('Far Mart 1 59.00');
  });

  test('takes another sales ledger and one more line', () => {
    const run = keyed(SALE, CODE);
    run.press(`Escape 1 ${to('Sales ledger', 'Scrap')} @"VCH Value" Enter ${line('Pen', 1, 7)} Ctrl+A`);
    expect(postings(run.last())).toBe('Asha -57, Scrap Sales 50, Scrap Sales 7');
  });

  test('is duplicated under a new number', () => {
    const run = keyed(SALE, CODE);
    run.press('Escape 2 Ctrl+A');
    expect(bills(run)).toBe('Asha 1 50.00, Asha 2 50.00');
  });
});

test('Ctrl+I opens the dispatch and party details of any party', () => {
  const run = keyed(
    `${SALE} Ctrl+I ${to('Destination', 'Pune')} Ctrl+A ${to('Place of supply', 'Kerala')} Enter ${charge('IGST')}`,
  );
  expect(postings(run.last())).toBe('Asha -59, Sales 50, IGST 9');
  expect(run.xml()).toContain('<BASICFINALDESTINATION>Pune<');
});

describe('a program that alters an entry screen opens on it', () => {
  const SUB_FORM = '[Report: More]\n[Form: More]\n[#Field: VCH Narration]\n Sub Form: More';
  test.each([
    ['[#Line: EI InvInfo]\n Border: Thin Box', 'Sales'],
    ['[#Form: Purchase Color]\n Background: White', 'Purchase'],
    ['[#Line: STKVCH Batch2]\n Border: Thin Box', 'Sales'],
    ['[#Field: VCH Rate]\n Skip: @@IsCreditNote', 'Credit Note'],
    [SUB_FORM, 'Sales'],
  ])('%j', (code, type) => {
    const { session, view } = start({ 'a.tdl': code }, { books: shopBooks() });
    session.open();
    expect([view().content.name, view().content.mode]).toEqual(['Voucher', 'create']);
    expect(session.evaluate('$VoucherTypeName')).toBe(type);
  });
});

describe("a program's own fields", () => {
  const SECOND_DISCOUNT = `[System: UDF]\n Extra: Number: 2001
[#Line: EI InvInfo]\n Add: Right Field: After: VCH Discount: Extra
[Field: Extra]\n Use: Number Field\n Storage: Extra\n Validate: $$Value <= 50
[#System: Formula]\n NrmlAmount: $BilledQty * $Rate * (100 - $Discount) * (100 - $Extra) / 10000`;

  test('change the amount, and can hold the cursor', () => {
    const run = keying(SECOND_DISCOUNT);
    run.press(`${ASHA} ${to('VCH StockItem', 'Pen')} "10" Enter Enter "10" Enter "60" Enter`);
    expect([run.cursor(), run.view().notice]).toEqual(['Extra', '"60" is not accepted here.']);
    run.press('"20" Enter Enter Ctrl+A');
    expect(postings(run.last())).toBe('Asha -72, Sales 72');
  });

  test("give the amount's own formula a new body", () => {
    const run = keyed(
      `${ASHA} ${line('Pen', 4, 10, 5)}`,
      '[#Field: VCH Value]\n ResetVal: If @@NoBaseUnits Then $$Value Else $BilledQty * $Rate - $Discount',
    );
    expect(postings(run.last())).toBe('Asha -35, Sales 35');
  });

  test('that start blank take their value once the party or the item is keyed', () => {
    const run = keying(`[#Line: EI Consignee]\n Add: Field: Where\n[#Line: EI InvInfo]\n Add: Field: Tax
[Field: Where]\n Use: Info Field\n Set As: $LedStateName:Ledger:$PartyLedgerName
[Field: Tax]\n Use: Info Field\n Set As: $GSTIGSTRate:StockItem:$StockItemName`);
    run.press(SALE);
    expect(run.screen()).toMatch(/Asha,Goa\n[^]*Pen,18,4 Nos/);
  });

  test('read the party and the item, give a quantity, and fill an aggregate in a sub-form', () => {
    const run = keyed(
      `${ASHA} "Ravi" Enter "Mala" Enter Enter ${to('VCH StockItem', 'Pen')} ${to('Boxes', 3)}`,
      `[System: UDF]\n Boxes: Number: 1\n Label: String: 2\n Crew: Aggregate: 3\n Hand: String: 4
[#Field: EI Consignee]\n Sub Form: Crew\n Notify: Big: $$Value = "Far Mart"
[Report: Crew]\n[Form: Crew]\n Parts: Crew\n[Part: Crew]\n Lines: Crew\n Repeat: Crew: Crew\n Break On: $$IsEmpty:$Hand
[Line: Crew]\n Fields: Hand\n[Field: Hand]\n Use: Name Field\n Storage: Hand
[#Line: EI InvInfo]\n Add: Right Fields: At Beginning: Label, Boxes
[Field: Boxes]\n Use: Number Field\n Storage: Boxes
[Field: Label]\n Use: Name Field\n Storage: Label\n Skip: Yes\n Set Always: Yes\n Set As: #VCHStockItem + " for " + #EIConsignee
[#Field: VCH BilledQty]\n Set By Condition: NOT $$IsEmpty:#Boxes: #Boxes * 12
[#Form: Sales Color]\n On: Form Accept: Yes: Form Accept\n On: Form Accept: Yes: Log: $Amount
[System: Formula]\n Big: "Big"`,
    );
    expect(postings(run.last())).toBe('Asha -360, Sales 360');
    expect(run.xml()).toMatch(/Pen for Asha.*Ravi.*Mala/);
    expect(run.logs).toEqual(['360.00']);
  });

  test('an edit of the source keeps the half-keyed voucher, even within a sub-form', () => {
    const run = keying('', demoBooks(30));
    run.press(`"Anna" Enter ${to('VCH StockItem', 'Sugar')} ${to('VCHBATCH BilledQty', 10)} "4"`);
    run.edit('a.tdl', SECOND_DISCOUNT);
    run.press(`"0" Enter @"VCH StockItem" Left Left "25" Enter Ctrl+A`);
    expect(postings(run.last())).toMatch(/^Annapurna Supermarket -300, \w+ Sales 300$/);
  });
});
