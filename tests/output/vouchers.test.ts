import { describe, expect, test } from 'vitest';
import { demoBooks, toCsv } from '../../src/engine';
import { entry, envelope, ledger, list, master, tags, voucher } from '../../src/engine/books/testing';
import CONFIGURATION from '../../src/engine/library/default/invoice/configuration.tdl?raw';
import { start } from '../project';
import { printedScreen, printedVoucher } from './vouchers';

const books = demoBooks(120);

const KINDS = [
  ['Counter Sale CS/0001', 'Tax Invoice'],
  ['Purchase 1', 'Supplier (Bill from)'],
  ['Sales Order SO/0001', 'Due on'],
  ['Purchase Order PO/0001', 'Invoice To'],
  ['Delivery Note DN/0001', 'Consignee (Ship to)'],
  ['Credit Note CN/0001', 'Original Invoice No. & Date'],
  ['Receipt 1', 'Receipt Voucher'],
  ['Payment 1', "Receiver's Signature"],
  ['Contra 1', 'To Cash'],
  ['Journal 1', 'Particulars|Debit|Credit'],
  ['Stock Journal 1', 'Destination (Production)'],
];

test('each kind of voucher has its print', async () => {
  const run = start({}, { books });
  for (const [name, text] of KINDS)
    expect((await printedVoucher(run, name)).flat().join('\n'), name).toContain(text);
  expect(run.problems()).toEqual([]);
});

test('a program that only alters a form’s print opens on a voucher of that kind', async () => {
  const run = start(
    { 'a.tdl': '[#Form: Receipt Color]\nDelete: Print\nAdd: Print: Receipt Print' },
    { books },
  );
  run.session.open();
  expect(await printedScreen(run)).toEqual([
    expect.arrayContaining([expect.stringContaining('Received with thanks')]),
  ]);
});

test('a local formula of an altered default is no error, and any other is', () => {
  const problems = (text) => start({ 'a.tdl': text }, { books }).problems();
  const altered = '[#Part: EXPINV BankDetails]\nLocal: Field: EXPINV BankBranchName: Set As: ';
  expect(problems(`${altered}@BranchName`)).toEqual([]);
  expect(problems(`${altered}@BranchNam`)).toEqual([expect.stringContaining('error unknown-formula')]);
  expect(problems('[#Field: VAT AccRatePerc]\nSet As: @Theirs').join()).toMatch(/^(?!.*error).*"Theirs"/);
});

describe('the print options', () => {
  const rates = list('STATEWISEDETAILS', {}, list('RATEDETAILS', { GSTRATEDUTYHEAD: 'IGST', GSTRATE: 10 }));
  const item = list(
    'ALLINVENTORYENTRIES',
    { STOCKITEMNAME: 'Tea', BILLEDQTY: '10 Nos', RATE: '80/Nos', AMOUNT: '$10 @ 80' },
    list('BASICUSERDESCRIPTION', { BASICUSERDESCRIPTION: 'Green' }) +
      list('BATCHALLOCATIONS', { GODOWNNAME: 'Main Location', BATCHNAME: 'B1', EXPIRYPERIOD: '1-Jan-2027' }) +
      entry('Sales', '$10 @ 80', '', 'ACCOUNTINGALLOCATIONS'),
  );
  const bill = list('BILLALLOCATIONS', { NAME: 'S1', BILLTYPE: 'New Ref', AMOUNT: '-$22 @ 80' });
  const details = { PARTYLEDGERNAME: 'Mira', PLACEOFSUPPLY: 'Kerala', NARRATION: 'Thanks', IRN: 'abc' };
  const xml = envelope(
    master('COMPANY', 'Firm', { STATENAME: 'Goa', EMAIL: 'a@firm.example', INCOMETAXNUMBER: 'P1' }),
    master('CURRENCY', '$'),
    ...['Nos', 'Box'].map((name) => master('UNIT', name)),
    master(
      'STOCKITEM',
      'Tea',
      { BASEUNITS: 'Nos', ADDITIONALUNITS: 'Box', CONVERSION: 1, DENOMINATOR: 5 },
      list('GSTDETAILS', { HSNCODE: 902 }, rates),
    ),
    ledger('Mira', 'Sundry Debtors', '', tags({ INCOMETAXNUMBER: 'P2', LEDGERCONTACT: 'Anil' })),
    ledger('Bank', 'Bank Accounts', '', tags({ BANKDETAILS: '123' })),
    ledger('Sales', 'Sales Accounts'),
    ledger('IGST', 'Duties &amp; Taxes'),
    voucher(
      'Sales',
      '20250501',
      tags({ VOUCHERNUMBER: 1, BASICDATETIMEOFINVOICE: '1-May-2025 at 10:00', ...details }),
      item + item,
      entry('Mira', '-$22 @ 80', bill, 'LEDGERENTRIES') + entry('IGST', '$2 @ 80', '', 'LEDGERENTRIES'),
    ),
  );
  const opened = (text = '') => {
    const run = start({ 'a.tdl': text, 'b.xml': xml }, { data: ['b.xml'] });
    run.session.open('Printed Invoice');
    return run;
  };

  test('that are Yes or No each change the invoice', () => {
    const { session, edit, problems } = opened();
    const shown = () => toCsv(session.completeView());
    const usual = shown();
    const options = [...CONFIGURATION.matchAll(/Set : (\w+) : NOT ##\1$/gm)].map(([, name]) => name);
    const others = options.map((name) => session.evaluate(`NOT ##${name}`));
    const idle = options.filter((name, at) => {
      edit('a.tdl', `[#Variable: ${name}]\nDefault: ${others[at]}`);
      session.open('Printed Invoice');
      return shown() === usual;
    });
    expect(options.length).toBeGreaterThan(40);
    // This sale has no logo, and is no purchase.
    expect(idle).toEqual(['SACompLogo', 'PUAsVoucher']);
    expect(problems()).toEqual([]);
  });

  test('are typed under F12, and each copy has its title', async () => {
    const run = opened();
    await run.pressAndWait('F12 Enter "Bill of Supply" Enter Down Down Enter "3" Enter Escape');
    expect(
      (await printedScreen(run)).map((page) =>
        page
          .join()
          .match(/Bill of Supply|\([A-Z ]{9,}\)/g)
          .sort(),
      ),
    ).toEqual([
      ['(ORIGINAL FOR RECIPIENT)', 'Bill of Supply'],
      ['(DUPLICATE FOR TRANSPORTER)', 'Bill of Supply'],
      ['(TRIPLICATE FOR SUPPLIER)', 'Bill of Supply'],
    ]);
  });

  test('include one that a program adds', async () => {
    const run = opened(`[#Collection: Sales VoucherDetails]\nAdd: Objects: At Beginning: Mine
[Object: Mine]\nUse: Vch Output Configuration\nName: "Mine"\nValue: ##Mine\nAction: ConfigAction: Set: Mine: NOT ##Mine
[Variable: Mine]\nType: Logical\n[System: Variable]\nMine: No\n[#Field: EXPINV Title]\nSet As: "Mine " + $$String:##Mine`);
    await run.pressAndWait('F12 Enter Escape');
    expect((await printedScreen(run))[0]).toContain('Mine Yes');
  });
});
