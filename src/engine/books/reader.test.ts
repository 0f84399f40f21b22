import { describe, expect, test } from 'vitest';
import { BooksReader, DataError, readBooks } from './reader';
import { column, entry, envelope, figures, gather, invoice, ledger, list, load, master } from './testing';
import { failure, finish, show, tags, TRADE_LEDGERS, voucher } from './testing';
import { booksToXml } from './writer';

const utf8 = (text) => new TextEncoder().encode(text);
const xml = (books) => [...booksToXml(books)].join('');
const VOUCHERS = { type: 'Voucher' };
const payment = (paid, ...more) =>
  voucher('Payment', '20250510', entry('Rent', -paid), entry('Cash', paid), ...more);

const warnings = (...contents) =>
  finish(...contents).warnings.map((each) => `${each.line} ${each.code} ${each.message}`);

describe('XML exports', () => {
  const text = envelope(ledger('Café “Noor”', 'Sundry Debtors', '-5'));
  const utf16 = Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8 with a mark', utf8(`\ufeff${text}`)],
    ['UTF-16LE', utf16],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    [
      'a declaration, a comment and CRLF',
      `\r\n<?xml version="1.0"?><!-- <x> -->${text.replaceAll('\n', '\r\n')}\x1a`,
    ],
    ['lower-case tags', text.replace(/<\/?[A-Z]+|NAME=/g, (tag) => tag.toLowerCase())],
  ])('%s', (_, content) => {
    expect(figures(finish(content).books, 'Ledger:Café “Noor”', 'Parent OpeningBalance')).toEqual([
      'Sundry Debtors',
      '5.00 Dr',
    ]);
  });

  test('a voucher with no attributes directly in the envelope loads, or else is warned of', () => {
    const bare = `<ENVELOPE>${payment(5)}\n${voucher('Payment', '20250511')}<CMPINFO><VOUCHER>2</VOUCHER></CMPINFO></ENVELOPE>`;
    expect(gather(finish(bare).books, VOUCHERS)).toHaveLength(1);
    expect(warnings(bare).filter((each) => each.includes('data-skipped'))).toEqual([
      '2 data-skipped This voucher is not loaded, since it lacks a date or entries.',
    ]);
    expect(() => finish(`<ENVELOPE>${voucher('Payment', '20250511')}</ENVELOPE>`)).toThrow(
      'an exported report',
    );
  });

  test('a code page that the file declares is used', () => {
    const greek = `<?xml version="1.0" encoding="ISO-8859-7"?>${envelope(ledger('\xe1\xe2', 'Provisions'))}`;
    expect(figures(finish(Buffer.from(greek, 'latin1')).books, 'Ledger:αβ', 'Parent')).toEqual([
      'Provisions',
    ]);
  });

  test('reserved values, raw control bytes, entities and CDATA are kept', () => {
    const members = {
      A: '&#4; Not Applicable',
      B: '\x03x\x05y',
      C: 'R&amp;D &#x20B9;',
      D: 'a<![CDATA[<&>]]>b',
      E: '1\r\n2',
    };
    const found = load(master('LEDGER', 'L', members)).find('Ledger', 'L');
    expect([...'abcde'].map((key) => found.value(key))).toEqual([
      '\x04 Not Applicable',
      '\x03x\x05y',
      'R&D ₹',
      'a<&>b',
      '1\n2',
    ]);
  });

  test('a collection reply has objects under COLLECTION, and its counters are not objects', () => {
    const { books } = finish(`<ENVELOPE><HEADER><STATUS>1</STATUS></HEADER><BODY>
      <DESC><CMPINFO><LEDGER>7</LEDGER><VOUCHER>2</VOUCHER></CMPINFO></DESC><DATA><COLLECTION>
      <LEDGER NAME="Top"><PARENT TYPE="String">&#4; Primary</PARENT><SCORE TYPE="Number"> 1200</SCORE></LEDGER>
      </COLLECTION></DATA></BODY></ENVELOPE>`);
    expect(column(books, { type: 'Ledger', childOf: 'Primary' })).toEqual(['Profit & Loss A/c', 'Top']);
    expect(books.dataType(books.type('Ledger'), 'score')).toBe('number');
    expect(gather(books, VOUCHERS)).toEqual([]);
  });

  test('methods take their types from the schema', () => {
    const members = {
      CREDITLIMIT: '-900',
      ODLIMIT: '50',
      ALTEREDON: '20250402',
      ISODD: 'Yes',
      ISEVEN: 'No',
      PINCODE: '0411',
    };
    expect(
      figures(
        load(master('LEDGER', 'L', members)),
        'Ledger:L',
        'CreditLimit ODLimit AlteredOn IsOdd IsEven PinCode IsBillWiseOn',
      ),
    ).toEqual(['900.00 Dr', '50.00 Cr', '2-Apr-2025', 'Yes', 'No', '0411', 'No']);
  });

  test('unknown tags are methods and sub-collections, and an empty list has no members', () => {
    const inner = `${list('VANS', { PLATE: 'a' })}${list('VANS', { PLATE: 'b' })}<VANS.LIST> </VANS.LIST><PET>x</PET><PET>y</PET><__proto__>p</__proto__>`;
    expect(figures(load(ledger('L', '', '', inner)), 'Ledger:L', 'Vans Pet __proto__')).toEqual([
      'a, b',
      'x, y',
      'p',
    ]);
  });

  test('UDFs have their described names and stated types, in aggregates too', () => {
    const udf = (tag, name, type, value) =>
      `<UDF:${tag}.LIST DESC="\`${name}\`" TYPE="${type}" INDEX="9"><UDF:${tag}>${value}</UDF:${tag}></UDF:${tag}.LIST>`;
    const stop = (km) =>
      `<UDF:STOPS.LIST DESC="\`Stops\`" INDEX="3">${udf('KM', 'Km', 'Number', km)}</UDF:STOPS.LIST>`;
    const books = load(
      payment(
        5,
        udf('_UDF_1', 'Due On', 'Date', '20250601'),
        udf('AMOUNT', 'Amount', 'String', 'x'),
        stop(' 4'),
        stop(' 6'),
      ),
    );
    const [made] = gather(books, VOUCHERS);
    expect(show(books, made.list('dueon')[0], 'Due On')).toBe('1-Jun-2025');
    expect(made.list('stops').map((each) => each.list('km')[0].value('km'))).toEqual([40_000, 60_000]);
    expect(show(books, made, 'Amount')).toBe('5.00 Dr');
    expect(xml(books)).toContain('<UDF:DUEON.LIST DESC="`Due On`" ISLIST="YES" TYPE="Date" INDEX="9">');
    expect(xml(readBooks([['again', xml(books)]]))).toBe(xml(books));
  });

  test('aliases find a master, in vouchers too', () => {
    const names = '<NAME.LIST TYPE="String"><NAME>Office Rent</NAME><NAME>Rent</NAME></NAME.LIST>';
    for (const inner of [names, `<LANGUAGENAME.LIST>${names}</LANGUAGENAME.LIST>`]) {
      const books = load(ledger('Office Rent', 'Indirect Expenses', '', inner), payment(70));
      expect(figures(books, 'Ledger:rent', 'Name Alias ClosingBalance')).toEqual([
        'Office Rent',
        'Rent',
        '70.00 Dr',
      ]);
    }
  });

  test('masters whose names differ only in punctuation stay apart', () => {
    const books = load(ledger('GST 2.5%', '', 1), ledger('GST 25%', '', 2), ledger('R &amp; D', '', 3));
    expect(
      ['GST 2.5%', 'gst 25%', 'rd'].flatMap((name) => figures(books, `Ledger:${name}`, 'OpeningBalance')),
    ).toEqual(['1.00 Cr', '2.00 Cr', '3.00 Cr']);
  });

  test('a credit period runs from JD, or else from the voucher', () => {
    const bill = (pairs) =>
      `<BILLALLOCATIONS.LIST><NAME>b${pairs.length}</NAME><BILLCREDITPERIOD${pairs}>10 Days</BILLCREDITPERIOD><AMOUNT>-5</AMOUNT></BILLALLOCATIONS.LIST>`;
    const books = load(
      voucher(
        'Sales',
        '20260420',
        entry('Shop', -10, bill(' JD="46112" P="10 Days"') + bill('')),
        entry('Sales', 10),
      ),
    );
    expect(column(books, { type: 'Bills' }, 'BillDueDate')).toEqual(['11-Apr-2026', '30-Apr-2026']);
  });
});

describe('several files', () => {
  test('a repeated master is merged, and the later alteration wins', () => {
    const newer = envelope(master('LEDGER', 'L', { ALTERID: 9, EMAIL: 'new' }));
    const older = envelope(master('LEDGER', 'l', { ALTERID: 2, EMAIL: 'old', PINCODE: 1 }));
    for (const files of [
      [newer, older],
      [older, newer],
    ]) {
      expect(figures(finish(...files).books, 'Ledger:L', 'Name Email PinCode')).toEqual(['L', 'new', '1']);
    }
  });

  test('a voucher is known by its GUID, and the later alteration wins', () => {
    const [older, newer] = [1, 2].map((ALTERID) =>
      envelope(payment(ALTERID * 10, tags({ GUID: 'g', ALTERID }))),
    );
    expect(column(finish(newer, older, newer).books, VOUCHERS, 'Amount')).toEqual(['20.00 Dr']);
  });

  test('twins without a GUID are two in one file, and not repeated by another', () => {
    const { books, warnings } = finish(envelope(payment(5), payment(5)), envelope(payment(5), payment(6)));
    expect(column(books, VOUCHERS, 'Amount')).toEqual(['5.00 Dr', '5.00 Dr', '6.00 Dr']);
    expect(warnings.map((each) => each.code)).toContain('data-repeated-voucher');
  });

  test('vouchers may come before their units', () => {
    const vouchers = envelope(invoice('Purchase', '20250401', 'Eggs', ' 2 Tray 5 Nos', -650));
    const masters = envelope(
      master('STOCKITEM', 'Eggs', { BASEUNITS: 'Crate' }),
      master('UNIT', 'Crate', { BASEUNITS: 'Tray', ADDITIONALUNITS: 'Nos', CONVERSION: 30 }),
    );
    expect(figures(finish(vouchers, masters).books, 'Stock Item:Eggs', 'ClosingBalance ClosingRate')).toEqual(
      ['2 Tray 5 Nos', '300.00/Tray'],
    );
    expect(warnings(vouchers).join()).toContain('data-unknown-unit "2 Tray 5 Nos" does not fit Eggs');
  });

  test('absent masters get stand-ins, and a warning', () => {
    const file = envelope(
      invoice('Web Sales Order', '20250401', 'Wire', '9.50 m', 95),
      invoice('GST Sales', '20250402', 'Wire', '2.00 m', 20),
    );
    const { books } = finish(file);
    expect(figures(books, 'Ledger:Shop', 'Parent ClosingBalance')).toEqual(['Primary', '20.00 Dr']);
    expect(figures(books, 'Stock Item:Wire', 'BaseUnits ClosingBalance')).toEqual(['m', '(-)2.00 m']);
    expect(warnings(file)[0]).toMatch(
      /^2 data-missing-master Voucher Type "Web Sales Order" .* kind of Sales Order\. .* 1 more/,
    );
  });

  test('exports of two companies are pointed out', () => {
    const of = (name) =>
      envelope(ledger('L', '')).replace('<BODY>', `<BODY><SVCURRENTCOMPANY>${name}</SVCURRENTCOMPANY>`);
    expect(finish(of('A'), of('B')).books.name).toBe('A');
    expect(warnings(of('A'), of('B'))).toEqual([expect.stringContaining('data-other-company')]);
  });
});

describe('JSON exports', () => {
  const objects = [
    {
      metadata: { type: 'Ledger', name: 'Shop {1}' },
      parent: 'Sundry Debtors',
      isbillwiseon: true,
      address: [{ metadata: true, type: 'String' }, 'a "b"', 'c\\'],
    },
    {
      metadata: { type: 'Voucher', vchtype: 'Receipt' },
      date: { type: 'Date', value: '20250402' },
      allledgerentries: [
        { ledgername: 'Shop {1}', amount: '12.50' },
        { ledgername: 'Cash', amount: -12.5 },
      ],
    },
  ];

  test.each([
    ['a file', { static_variables: [{ name: 'svCurrentCompany', value: 'J' }], tallymessage: objects }],
    ['a reply', { status: '1', data: { metadata: {}, collection: objects } }],
  ])('%s', (_, json) => {
    const { books } = finish(Buffer.from(`\ufeff${JSON.stringify(json, null, 1)}`, 'utf16le'));
    expect(figures(books, 'Ledger:Shop {1}', 'IsBillWiseOn Address ClosingBalance')).toEqual([
      'Yes',
      'a "b", c\\',
      '12.50 Cr',
    ]);
    expect(column(books, VOUCHERS, 'VoucherTypeName')).toEqual(['Receipt']);
  });

  test('every cut is refused', () => {
    const text = JSON.stringify({ tallymessage: objects }, null, 1);
    for (let length = 1; length < text.length; length += 7)
      expect(failure(text.slice(0, length))).toContain('data-cut-off');
  });
});

describe('bad input', () => {
  test.each([
    ['', '1:1 data-empty'],
    [' \r\n', '1:1 data-empty'],
    ['<!DOCTYPE html><html><br></html>', '1:1 data-foreign This is a web page'],
    ['<?xml version="1.0"?>\n<Workbook/>', '2:1 data-foreign This is a spreadsheet'],
    ['PK\x03\x04\x14\0', '1:1 data-foreign This is a zip'],
    ['Date,Amount\n1,2', '1:1 data-foreign This is plain text or CSV'],
    ['[Report: R]', '1:1 data-foreign This is a TDL program'],
    ['<svg/>', '1:1 data-foreign This is an XML file of <svg>'],
    [
      '<RESPONSE>\n<LINEERROR>No such report</LINEERROR></RESPONSE>',
      '2:1 data-error-reply This is an error reply from Tally: No such report',
    ],
    [
      '<RESPONSE>Unknown Request</RESPONSE>',
      '1:1 data-error-reply This is an error reply from Tally: Unknown Request',
    ],
    ['<RESPONSE><CREATED>1</CREATED></RESPONSE>', "1:1 data-foreign This is Tally's reply to an import"],
    ['<ENVELOPE><DSPACCNAME>a</DSPACCNAME></ENVELOPE>', '1:1 data-foreign This is an exported report'],
    ['<ENVELOPE></ENVELOPE>', '1:1 data-foreign This is an empty envelope'],
    ['<ENVELOPE>\n<BODY>ab', '2:9 data-cut-off The file ends in the middle of <BODY>'],
    [
      '<ENVELOPE>\n<A>\n </B></ENVELOPE>',
      '3:2 data-malformed The XML is damaged: </B> does not close <A>, opened on line 2',
    ],
    ['<ENVELOPE>\n<A>x & y</A></ENVELOPE>', '2:4 data-malformed The XML is damaged: an & in <A>'],
    ['<ENVELOPE>\n<A B=c></A></ENVELOPE>', '2:1 data-malformed'],
    [`${envelope(ledger('L', ''))}\nmore`, '4:1 data-malformed'],
    [`<ENVELOPE>${'<A>'.repeat(300)}`, '1:608 data-too-deep'],
    [
      envelope(ledger('L', '', '\n12x3')),
      '2:35 data-bad-value "12x3" is not a valid Amount for OpeningBalance',
    ],
    [envelope(voucher('Sales', '20250231')), '2:10 data-bad-value "20250231" is not a valid Date'],
    [envelope(invoice('Sales', '20250401', 'I', 'some', 1)), 'data-bad-value "some" is not a valid Quantity'],
    [envelope(ledger('L', '', '<B>1</B>')), '2:35 data-bad-value "<B>" is not a valid Amount'],
    [envelope(voucher('Sales', '20250401', entry('A', 9e13), entry('B', 9e13))), '2:1 data-bad-value'],
    ['<?xml version="1.0" encoding="martian"?><ENVELOPE/>', '1:1 data-encoding'],
    [envelope(voucher('Sales', '')), '2:1 data-no-date'],
    [envelope('<LEDGER><PARENT>x</PARENT></LEDGER>'), '2:1 data-no-name'],
    [
      envelope(master('GROUP', 'A', { PARENT: 'B' }), master('GROUP', 'B', { PARENT: 'A' })),
      '2:1 data-parent-cycle',
    ],
    ['{"other": [1]}', '1:1 data-foreign'],
    ['{"status": "0"}', '1:1 data-error-reply'],
    ['{"tallymessage": [\n{"a": 1}]}', '2:1 data-foreign'],
    ['{"tallymessage": [\n{"a": 1\n "b": 2}]}', '3:2 data-malformed'],
  ])('%j', (content, expected) => {
    expect(failure(content)).toContain(expected);
  });

  test('the error names the file, and the reader then gives no books', () => {
    const reader = new BooksReader();
    const file = reader.file('cut.xml');
    file.write(utf8(envelope(payment(1), payment(2)).slice(0, -90)));
    expect(() => file.end()).toThrow(expect.objectContaining({ file: 'cut.xml', code: 'data-cut-off' }));
    expect(reader.counts.vouchers).toBe(1);
    expect(() => reader.finish()).toThrow(DataError);
  });

  test('a bad value that no balance depends on is kept as text, with a warning', () => {
    const file = envelope(master('LEDGER', 'L', { CREDITLIMIT: 'plenty' }));
    expect(warnings(file)).toEqual([
      expect.stringMatching(/^2 data-bad-value "plenty" is not a valid Amount/),
    ]);
    expect(figures(finish(file).books, 'Ledger:L', 'CreditLimit')).toEqual(['plenty']);
  });

  test('an unbalanced voucher and an unknown costing method are pointed out', () => {
    const file = envelope(
      TRADE_LEDGERS,
      voucher('Sales', '20250401', entry('Shop', -9), entry('Sales', 7)),
      master('STOCKITEM', 'I', { COSTINGMETHOD: 'HIFO' }),
    );
    expect(warnings(file)).toEqual([
      expect.stringMatching(/^3 data-unbalanced .* -2\.00/),
      expect.stringMatching(/^4 data-unknown-method .*"I" .*"HIFO"/),
    ]);
  });
});
