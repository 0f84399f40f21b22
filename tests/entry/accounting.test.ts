/** Keying accounting vouchers, bills, cost centres, stock journals and counts. The figures are worked out by hand. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberOf } from '../../src/engine/books/members';
import { entry, ledger, list, master, tags, voucher } from '../../src/engine/books/testing';
import { reasonIn } from '../laws/forms';
import { settings } from '../laws/harness';
import { charge, keying, line, money, postings, shopBooks, to } from './shop';

const bill = (NAME, BILLTYPE, AMOUNT) => list('BILLALLOCATIONS', { NAME, BILLTYPE, AMOUNT });
const sale = (name, date, figure) =>
  voucher('Sales', date, entry('Asha', -figure, bill(name, 'New Ref', -figure)), entry('Sales', figure));
const shared = tags({ ISCOSTCENTRESON: 'Yes' });
const OFFICE = [
  ledger('Bank', 'Bank Accounts'),
  ledger('Rent', 'Indirect Expenses', '', shared),
  ledger('Exports', 'Sales Accounts', '', shared),
  ledger('Wages', 'Indirect Expenses'),
  master('COSTCENTRE', 'North', { CATEGORY: 'Primary Cost Category' }),
  master('COSTCENTRE', 'South'),
  sale('A', '20240402', 100),
  sale('B', '20240403', 250),
];
const office = (code = '', ...more) => keying(code, shopBooks(...OFFICE, ...more));

const account = (name) => to('ACLSFixedLed', name);
const posting = (name, amount) => `${to('ACLSLed', name)} ${amount === undefined ? '' : `"${amount}"`} Enter`;
const END = '@"VCH Narration" Ctrl+A';
const lines = (each) => [...each.list('allledgerentries'), ...each.list('ledgerentries')];
const billsOf = (each) =>
  lines(each)
    .flatMap((one) => one.list('billallocations'))
    .map((one) => `${one.get('billtype')} ${one.get('name') ?? '-'} ${money(one)}`)
    .join(', ');
const sharesOf = (one) =>
  one
    .list('categoryallocations')
    .flatMap((category) => category.list('costcentreallocations'))
    .map((share) => `${share.get('name')} ${money(share)}`)
    .join(', ');
const ALTER = '[Function: Open]\n Object: Voucher: ##Wanted\n 1: Alter: Voucher\n[Variable: Wanted]';
function alterLast(run) {
  run.session.setVariable('Wanted', `ID:${numberOf(run.last(), 'masterid')}`);
  run.session.call('Open');
  return run;
}

function saving(keys, run = office()) {
  const before = run.last().get('alterid') ?? 0;
  run.press(keys);
  expect([reasonIn(run.view()), run.problems()]).toEqual([undefined, []]);
  expect(run.last().get('alterid')).toBeGreaterThan(before);
  return run.last();
}

describe('single entry', () => {
  test("a receipt settles the oldest bills, and is saved in Tally's shape", () => {
    const run = office();
    const saved = saving(`F6 ${account('Bank')} ${posting('Asha', 400)} ${END}`, run);
    expect(postings(saved)).toBe('Asha 400, Bank -400');
    expect(billsOf(saved)).toBe('Agst Ref A 100, Agst Ref B 250, On Account - 50');
    expect(run.xml()).toContain('<PARTYLEDGERNAME>Asha</PARTYLEDGERNAME>');
    expect(run.xml()).toContain(
      '<ALLLEDGERENTRIES.LIST><LEDGERNAME>Bank</LEDGERNAME><ISDEEMEDPOSITIVE>Yes</ISDEEMEDPOSITIVE><AMOUNT>-400.00',
    );
    expect(run.xml()).not.toMatch(/<STD/);
  });

  test('the account of a payment takes the sum, less a deduction', () => {
    const saved = saving(
      `F5 ${account('Cash')} ${posting('Wages', 900)} ${posting('Freight', -40.5)} ${END}`,
    );
    expect(postings(saved)).toBe('Wages -900, Freight 40.5, Cash 859.5');
  });

  test('a contra offers only cash and banks', () => {
    const run = office();
    run.press(`F4 ${account('Bank')} ${to('ACLSLed', 'Wages')}`);
    expect(reasonIn(run.view())).toBe('"Wages" is not in the list.');
    expect(postings(saving(`Delete ${posting('Cash', 70)} ${END}`, run))).toBe('Cash 70, Bank -70');
  });

  test('Alt+C creates a ledger without leaving', () => {
    const keys = `F5 ${account('Cash')} "Tea" Alt+C @"Under" "Indirect Expenses" Enter Ctrl+A @"ACLSAmt" "15" Enter ${END}`;
    expect(postings(saving(keys))).toBe('Tea -15, Cash 15');
  });
});

describe('double entry', () => {
  test('each line offers the side and the amount that balance', () => {
    const saved = saving(`F7 ${posting('Wages', 500)} ${posting('Freight', 120)} ${posting('Mill')} ${END}`);
    expect(postings(saved)).toBe('Wages -500, Freight 120, Mill 380');
    expect(billsOf(saved)).toBe('New Ref 1 380');
  });

  test('a line can be turned, and Ctrl+H chooses the mode', () => {
    const keys = `F5 Ctrl+H "Double" Enter ${posting('Wages', 500)} "Dr" Enter ${posting('Freight', 20)} ${posting('Bank')} ${END}`;
    expect(postings(saving(keys))).toBe('Wages -500, Freight -20, Bank 520');
  });

  test('a sale as a voucher raises a bill with the credit period', () => {
    const run = office();
    const saved = saving(
      `F8 Ctrl+H "As Voucher" Enter ${posting('Asha', 60)} ${posting('Sales')} ${END}`,
      run,
    );
    expect([postings(saved), billsOf(saved)]).toEqual([
      'Asha -60, Sales 60',
      `New Ref ${saved.get('vouchernumber')} -60`,
    ]);
    expect(run.xml()).toMatch(/30 Days/);
  });

  test('a voucher that does not balance is refused at its last amount', () => {
    const run = office();
    run.press(`F7 ${posting('Wages', 500)} ${posting('Freight', 120)} @"VCH Narration" "Kept" Ctrl+A`);
    expect(reasonIn(run.view())).toBe(
      'The voucher does not balance: its debits exceed its credits by 380.00.',
    );
    run.press('Enter');
    expect(run.cursor()).toBe('ACLSAmt');
    const saved = saving('"500" Ctrl+A', run);
    expect([postings(saved), saved.get('narration')]).toEqual(['Wages -500, Freight 500', 'Kept']);
  });
});

describe('bills', () => {
  const receipt = (amount) => `F6 ${account('Bank')} ${posting('Asha', amount)}`;

  test('another bill can be chosen, and the rest follows', () => {
    const saved = saving(`${receipt(300)} ${to('VCHBILL Name', 'B')} ${END}`);
    expect(billsOf(saved)).toBe('Agst Ref B 250, Agst Ref A 50');
  });

  test('a smaller amount leaves a line for the rest', () => {
    const saved = saving(`${receipt(80)} ${to('VCHBILL Amount', 30)} "Advance" Enter "ADV" Enter ${END}`);
    expect(billsOf(saved)).toBe('Agst Ref A 30, Advance ADV 50');
  });

  test('bills that do not add up are refused', () => {
    const run = office();
    run.press(`${receipt(80)} ${to('VCHBILL Amount', 30)} Ctrl+A`);
    expect(reasonIn(run.view())).toBe('The bills do not add up to the line: 50.00 Cr is left.');
  });

  test('an altered receipt may still settle the bills that it cleared', () => {
    const run = office(ALTER);
    saving(`${receipt(120)} ${END}`, run);
    expect(billsOf(saving(`${to('ACLSAmt', 360)} ${END}`, alterLast(run)))).toBe(
      'Agst Ref A 100, Agst Ref B 250, On Account - 10',
    );
    const saved = saving(`${to('ACLSAmt', 90)} ${END}`, alterLast(run));
    expect([postings(saved), billsOf(saved)]).toEqual(['Asha 90, Bank -90', 'Agst Ref A 90']);
  });

  test('an invoice can take up an advance', () => {
    const advance = voucher(
      'Receipt',
      '20240403',
      entry('Asha', 15, bill('ADV', 'Advance', 15)),
      entry('Bank', -15),
    );
    const keys = `F8 ${to('EI Consignee', 'Asha')} ${line('Pen', 4)} ${to('VCHBILL Type', 'Agst')} ${END}`;
    const saved = saving(keys, office('', advance));
    expect(billsOf(saved)).toBe(`Agst Ref ADV -15, New Ref ${saved.get('vouchernumber')} -25`);
  });
});

describe('cost centres', () => {
  const rent = `F5 ${account('Cash')} ${posting('Rent', 900)}`;

  test('each is offered what is left', () => {
    const saved = saving(`${rent} "North" Enter "600" Enter "South" Enter ${END}`);
    expect(sharesOf(lines(saved)[0])).toBe('North -600, South -300');
  });

  test('Enter alone allocates nothing', () => {
    const run = office();
    saving(`${rent} ${END}`, run);
    expect(run.xml()).not.toContain('CATEGORY');
  });

  test('a part of the line is refused', () => {
    const run = office();
    run.press(`${rent} "North" Enter "600" Enter Enter`);
    expect(reasonIn(run.view())).toBe('The cost centres do not add up to the line: 300.00 is left.');
  });

  test('each category shares the whole line', () => {
    const vans =
      master('COSTCATEGORY', 'Vans', { ALLOCATEREVENUE: 'Yes' }) +
      master('COSTCENTRE', 'Van 1', { CATEGORY: 'Vans' });
    const saved = saving(`${rent} "South" Enter Enter "Van" Enter ${END}`, office('', vans));
    expect(sharesOf(lines(saved)[0])).toBe('South -900, Van 1 -900');
  });

  test("an invoice asks for its items' and its charges'", () => {
    const keys = `F8 ${to('EI Consignee', 'Asha')} ${to('EI ItemLedger', 'Exports')} ${line('Pen', 4)} "North" Enter Enter`;
    const saved = saving(`${keys} ${charge('Rent', 7)} "South" Enter ${END}`);
    expect(sharesOf(saved.list('allinventoryentries')[0].list('accountingallocations')[0])).toBe('North 40');
    expect(sharesOf(lines(saved)[1])).toBe('South 7');
  });
});

describe('a stored voucher', () => {
  const bank = list('BANKALLOCATIONS', { INSTRUMENTNUMBER: '771', AMOUNT: 830 });
  const payment = (...first) =>
    voucher('Payment', '20240404', tags({ ODDTAG: 'kept', ALTERID: 99 }), ...first, entry('Bank', 830, bank));

  test('keeps its foreign amounts, bank details and unknown tags when another line changes', () => {
    const run = office(ALTER, payment(entry('Wages', '-$10 @ ₹ 80/$ = -₹ 800'), entry('Freight', -30)));
    const saved = saving(`@"ACLSAmt" Enter ${to('ACLSAmt', 45)} ${END}`, alterLast(run));
    expect(postings(saved)).toBe('Wages -800, Freight -45, Bank 845');
    expect(lines(saved)[2].list('bankallocations').map(money)).toEqual([845]);
    for (const kept of ['>kept<', '>771<', '-$10.00 @']) expect(run.xml()).toContain(kept);
  });

  test('loses a line whose ledger is cleared', () => {
    const run = office(ALTER, payment(entry('Wages', -800), entry('Freight', -30, tags({ ODDTAG: 'x' }))));
    expect(postings(saving(`@"ACLSAmt" Enter Delete Enter ${END}`, alterLast(run)))).toBe(
      'Wages -800, Bank 800',
    );
  });

  test('that is duplicated settles only what is left', () => {
    const run = office();
    saving(`F6 ${account('Bank')} ${posting('Asha', 120)} ${END}`, run);
    expect(billsOf(saving('Escape K End Alt+2 Ctrl+A', run))).toBe('Agst Ref B 120');
  });
});

describe("a program's own", () => {
  test('sub-form fills an aggregate, whose total becomes the amount', () => {
    const run = office(`
      [System: UDF]
        Slips: Aggregate: 2001
        Slip: Amount: 2002
      [#Field: ACLSLed]
        Sub Form: Slips: $LedgerName = "Freight"
      [#Field: ACLSAmt]
        Set As: If $$NumItems:Slips > 0 Then $$CollAmtTotal:Slips:$Slip Else $$Value
      [Report: Slips]
      [Form: Slips]
        Parts: Slips
      [Part: Slips]
        Lines: Slip
        Repeat: Slip: Slips
        Break On: $$IsEmpty:$Slip
      [Line: Slip]
        Fields: Slip
      [Field: Slip]
        Use: Amount Field
        Storage: Slip`);
    const saved = saving(
      `F5 ${account('Bank')} ${to('ACLSLed', 'Freight')} "70" Enter "5" Enter ${END}`,
      run,
    );
    expect([postings(saved), lines(saved)[0].list('slips').length]).toEqual(['Freight -75, Bank 75', 2]);
  });

  test('field is checked, follows the amount, and is there for On Form Accept', () => {
    const run = office(`
      [System: UDF]
        Slip No: Number: 2001
        Tithe: Amount: 2002
      [#Line: ACLS Line]
        Add: Fields: After: ACLSLed: Slip No, Tithe
      [Field: Slip No]
        Use: Number Field
        Storage: Slip No
        Validate: $$Value < 100
        Notify: Odd: $$Value = 13
      [Field: Tithe]
        Use: Amount Field
        Storage: Tithe
        Set As: $Amount / 10
        Set Always: Yes
        Skip: Yes
      [System: Formula]
        Odd: "An odd slip"
      [#Form: Payment Color]
        On: Form Accept: Yes: Set Value: Narration: "Tithe " + $$String:($$CollAmtTotal:LedgerEntries:$Tithe)
        On: Form Accept: Yes: Form Accept`);
    run.press(`F5 ${account('Bank')} ${to('ACLSLed', 'Wages')} "100" Enter`);
    expect(reasonIn(run.view())).toBe('"100" is not accepted here.');
    run.press('"13" Enter');
    expect(run.view().dialog).toMatchObject({ title: 'Warning', message: 'An odd slip' });
    const saved = saving(`Enter ${to('ACLSAmt', 250)} ${END}`, run);
    expect([postings(saved), saved.get('narration')]).toEqual(['Wages -250, Bank 250', 'Tithe 25.00']);
  });

  test('Control refuses a kind of bill', () => {
    const run = office(
      '[#Field: VCHBILL Type]\n Control: Named: $$Value = "On Account"\n[System: Formula]\n Named: "Name the bill"',
    );
    run.press(`F6 ${account('Bank')} ${posting('Asha', 400)} @"VCH Narration"`);
    expect([reasonIn(run.view()), run.cursor()]).toEqual(['Name the bill', 'VCHBILL Type']);
  });

  const button = (form, body) =>
    office(
      `[#Form: ${form}]\n Add: Key: Mine\n[Key: Mine]\n Key: Alt+Z\n Action: Call: Mine\n[Function: Mine]\n${body}`,
    );

  test('key writes to the lines that it walks', () => {
    const run = button(
      'Journal Color',
      '1: Walk Collection: Ledger Entries\n2: Set Value: Amount: 2 * $Amount\n3: End Walk',
    );
    const saved = saving(`F7 ${posting('Wages', 50)} ${to('ACLSLed', 'Freight')} Alt+Z Ctrl+A`, run);
    expect(postings(saved)).toBe('Wages -100, Freight 100');
  });

  test('key adds a line to the voucher, from whichever line it is pressed', () => {
    const run = button(
      'Stock Journal Color',
      '1: Insert Collection Object: Inventory Entries Out\n2: Set Value: StockItemName: "Ink"\n3: Set Value: ActualQty: -3',
    );
    saving('Alt+F7 Enter Alt+Z Ctrl+A', run);
    expect(run.value('$ClosingBalance:StockItem:"Ink"')).toBe('97 Nos');
  });
});

describe('stock', () => {
  const STORE = [
    master('GODOWN', 'Main Location'),
    master('GODOWN', 'Shed'),
    master('STOCKITEM', 'Clip', { BASEUNITS: 'Nos', OPENINGBALANCE: '50 Nos', OPENINGVALUE: -300 }),
    master('STOCKITEM', 'Kit', { BASEUNITS: 'Nos', ISBATCHWISEON: 'Yes' }),
  ];
  const moved = (item, godown, count) =>
    `${to('VCH StockItem', item)} "${godown}" Enter ${to('VCHSTKJrnlBilledQty', count)}`;
  const NEXT_SIDE = '@"VCH StockItem" Enter';
  const held = (run, item, godown) =>
    run.value(`$$Number:($$GodownItemValue:"${godown}":"${item}":$ClosingBalance)`);

  test('a journal moves stock between godowns at cost', () => {
    const run = office('', ...STORE);
    const saved = saving(
      `Alt+F7 ${moved('Clip', 'Main', 20)} ${NEXT_SIDE} ${moved('Clip', 'Shed', 20)} ${END}`,
      run,
    );
    expect(
      ['inventoryentriesout', 'inventoryentriesin'].flatMap((side) => saved.list(side).map(money)),
    ).toEqual([120, -120]);
    expect([held(run, 'Clip', 'Main Location'), held(run, 'Clip', 'Shed')]).toEqual(['30', '20']);
    expect(run.xml()).not.toMatch(/<STD/);
  });

  test('a journal makes a new batch', () => {
    const run = office('', ...STORE);
    const made = `${to('VCH StockItem', 'Kit')} "Shed" Enter ${to('VCHBATCH Name', 'New Number')} "K1" Enter ${to('VCHBATCH BilledQty', 2)} ${to('VCHBATCH Rate', 30)}`;
    saving(`Alt+F7 ${moved('Clip', 'Main', 10)} ${NEXT_SIDE} ${made} ${END}`, run);
    expect(run.xml()).toMatch(/<INVENTORYENTRIESIN.LIST>.*<GODOWNNAME>Shed<\/GODOWNNAME><BATCHNAME>K1</);
    expect(['Clip', 'Kit'].map((item) => run.value(`$ClosingValue:StockItem:"${item}"`))).toEqual([
      '240.00',
      '60.00',
    ]);
  });

  test('a journal whose sides are in one list can be altered', () => {
    const side = (AMOUNT, GODOWNNAME) =>
      list(
        'ALLINVENTORYENTRIES',
        { STOCKITEMNAME: 'Clip', ACTUALQTY: '5 Nos', BILLEDQTY: '5 Nos', RATE: '6/Nos', AMOUNT },
        list('BATCHALLOCATIONS', { GODOWNNAME, ACTUALQTY: '5 Nos', BILLEDQTY: '5 Nos', AMOUNT }),
      );
    const run = office(
      ALTER,
      ...STORE,
      voucher(
        'Stock Journal',
        '20240404',
        tags({ ALTERID: 99 }),
        side(30, 'Main Location'),
        side(-30, 'Shed'),
      ),
    );
    saving(`${to('VCHSTKJrnlBilledQty', 8)} ${to('VCHSTKJrnlBilledQty', 8)} ${END}`, alterLast(run));
    expect([held(run, 'Clip', 'Main Location'), held(run, 'Clip', 'Shed')]).toEqual(['42', '8']);
  });

  test('a count of nothing empties a godown', () => {
    const run = office('', ...STORE);
    run.press('Ctrl+F7 "Clip" Enter Enter Ctrl+A');
    expect([reasonIn(run.view()), run.cursor()]).toEqual([
      'This field needs a value.',
      'VCHSTKJrnlBilledQty',
    ]);
    saving(`"0" Enter ${END}`, run);
    expect(run.value('$$IsEmpty:($ClosingBalance:StockItem:"Clip")')).toBe('Yes');
  });

  test('a count sets what a godown holds', () => {
    const run = office('', ...STORE);
    saving(`Ctrl+F7 ${moved('Clip', 'Main', 47)} ${moved('Clip', 'Shed', 1)} ${END}`, run);
    expect(run.value('$ClosingBalance:StockItem:"Clip"')).toBe('48 Nos');
  });

  test('generated receipts, journals and transfers leave the ledgers, bills and stock of a model', () => {
    const paise = fc.integer({ min: 1, max: 20_000 });
    const step = fc.oneof(
      fc.record({ kind: fc.constantFrom('receipt', 'write-off'), paise, other: paise }),
      fc.record({ kind: fc.constant('transfer'), count: fc.integer({ min: 1, max: 9 }) }),
    );
    const property = fc.property(fc.array(step, { minLength: 2, maxLength: 5 }), (steps) => {
      const run = office('[Collection: Open]\n Type: Bills\n Child Of: "Asha"', ...STORE);
      const model = { Asha: -35_000, Bank: 0, Wages: 0, Freight: 0 };
      let inShed = 0;
      for (const { kind, paise: paid, other, count } of steps) {
        if (kind === 'transfer') {
          saving(
            `Alt+F7 ${moved('Clip', 'Main', count)} ${NEXT_SIDE} ${moved('Clip', 'Shed', count)} ${END}`,
            run,
          );
          inShed += count;
          continue;
        }
        const [party, income] = [posting('Asha', paid / 100), posting('Freight', other / 100)];
        const whole = posting('Wages', (paid + other) / 100);
        saving(
          kind === 'receipt'
            ? `F6 ${account('Bank')} ${party} ${income} ${END}`
            : `F7 ${whole} ${income} ${posting('Asha')} ${END}`,
          run,
        );
        model.Asha += paid;
        model.Freight += other;
        model[kind === 'receipt' ? 'Bank' : 'Wages'] -= paid + other;
      }
      const signed = (formula) =>
        Math.round(
          100 * run.value(`$$String:($$Number:($$SignedAmount:(${formula}))):"NoComma"`).replace('(-)', '-'),
        );
      for (const [name, balance] of Object.entries(model))
        expect(signed(`$ClosingBalance:Ledger:"${name}"`)).toBe(balance);
      const owed = Math.max(0, -model.Asha);
      const open = (name) =>
        signed(`$$CollAmtTotal:Open:(If $Name = "${name}" Then $ClosingBalance Else $$AsAmount:0)`);
      expect([open('A'), open('B')]).toEqual([0 - Math.max(0, owed - 25_000), 0 - Math.min(owed, 25_000)]);
      expect(['Main Location', 'Shed'].map((godown) => Number(held(run, 'Clip', godown)))).toEqual([
        50 - inShed,
        inShed,
      ]);
    });
    fc.assert(property, settings(3));
  });
});
