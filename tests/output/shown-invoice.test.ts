import { expect, test } from 'vitest';
import { toCsv } from '../../src/engine';
import { start } from '../project';
import { printedVoucher } from './vouchers';

const item = (name, discount, amount) => `<ALLINVENTORYENTRIES.LIST><STOCKITEMNAME>${name}</STOCKITEMNAME>
<BILLEDQTY>2 Nos</BILLEDQTY><RATE>100/Nos</RATE><DISCOUNT>${discount}</DISCOUNT><AMOUNT>${amount}</AMOUNT>
<ACCOUNTINGALLOCATIONS.LIST><LEDGERNAME>Sales</LEDGERNAME><AMOUNT>${amount}</AMOUNT></ACCOUNTINGALLOCATIONS.LIST></ALLINVENTORYENTRIES.LIST>`;

const booksAt = (town) => `<TALLYMESSAGE><COMPANY NAME="Firm"><PINCODE>403001</PINCODE>
<ADDRESS.LIST><ADDRESS>1 Quay</ADDRESS><ADDRESS>${town}</ADDRESS></ADDRESS.LIST>
<GSTREGISTRATIONNUMBER>30AAAFF1234A1Z5</GSTREGISTRATIONNUMBER></COMPANY><UNIT NAME="Nos"></UNIT>
<STOCKITEM NAME="Fan"><BASEUNITS>Nos</BASEUNITS></STOCKITEM><STOCKITEM NAME="Lamp"><BASEUNITS>Nos</BASEUNITS></STOCKITEM>
<LEDGER NAME="Zara"><PARENT>Sundry Debtors</PARENT></LEDGER><LEDGER NAME="Sales"><PARENT>Sales Accounts</PARENT></LEDGER>
<VOUCHER VCHTYPE="Sales"><DATE>20250501</DATE><VOUCHERNUMBER>1</VOUCHERNUMBER><ISINVOICE>Yes</ISINVOICE><PARTYLEDGERNAME>Zara</PARTYLEDGERNAME>
<LEDGERENTRIES.LIST><LEDGERNAME>Zara</LEDGERNAME><AMOUNT>-380</AMOUNT></LEDGERENTRIES.LIST>
${item('Fan', 10, 180)}${item('Lamp', 0, 200)}</VOUCHER></TALLYMESSAGE>`;

const BILL = `[Report: Bill]\nObject: Voucher\n[Form: Bill]\nParts: Bill\n[Part: Bill]\nLines: Bill
[Line: Bill]\nFields: Name Field\nLocal: Field: Name Field: Set As: "Own bill " + $VoucherNumber\n`;

function onSale(source = '', town = 'Panaji') {
  const run = start({ 'a.tdl': source, 'b.xml': booksAt(town) }, { data: ['b.xml'] });
  run.session.open('VCH Display', 'Voucher: Sales 1');
  return { ...run, shown: () => toCsv(run.session.completeView()).replaceAll('\r', '') };
}

test('a sale shows its discounts, and each ledger once', () => {
  const { shown, problems } = onSale();
  expect(shown()).toContain(`Item,Quantity,Rate,Disc. %,Amount
Fan,2 Nos,100.00,10%,180.00
Lamp,2 Nos,100.00,,200.00
Ledger,Debit,Credit
Zara,-380.00,
Sales,,380.00
Total,-380.00,380.00`);
  expect(problems()).toEqual([]);
});

test("the invoice has the company's GSTIN under either tag, and its PIN code once", async () => {
  const [page] = await printedVoucher(onSale(), 'Sales 1');
  expect(page.join('\n')).toMatch(/Panaji - 403001[^]*30AAAFF1234A1Z5/);
  const { press, shown } = onSale('', 'Panaji 403001');
  press('Alt+I');
  expect(shown().match(/403001/g)).toHaveLength(1);
});

test.for(['Delete: Print\n', ''])("Alt+I shows a program's own print: %j", (deletion) => {
  const { press, shown } = onSale(`${BILL}[#Form: Sales Color]\n${deletion}Add: Print: Bill`);
  press('Alt+I');
  expect(shown()).toContain('Own bill 1');
});

test('the open invoice follows a change of format', () => {
  const { press, view } = onSale();
  press('Alt+I F12 Down Down Down Enter Escape');
  expect(view().content.forms[0].name).toBe('Simple Printed Invoice');
});

test("a report's subject changes when an edit alters the form of a kind of voucher", () => {
  const { session, edit } = onSale(BILL);
  expect(session.subjectOf('Bill')).toBe('');
  edit('a.tdl', `${BILL}[#Form: Sales Color]\nPrint: Bill`);
  expect([session.subjectOf('Bill'), session.subjectOf('Day Book')]).toEqual(['Sales', '']);
});

test('postings in a foreign currency keep it when they are shown as one', () => {
  const books = booksAt('Panaji').replaceAll(/<AMOUNT>(-?)(\d+)</g, '<AMOUNT>$1$$$2 @ 80<');
  const { session } = start({ 'b.xml': books }, { data: ['b.xml'] });
  session.open('VCH Display', 'Voucher: Sales 1');
  expect(toCsv(session.completeView())).toContain('Sales ($ 380.00 @ ₹ 80/$),,30400.00');
});
