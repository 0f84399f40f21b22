import { describe, expect, test } from 'vitest';
import { booksToXml, demoBooks, memoryFiles, readBooks, Responder, WHOLE_LIBRARY } from '../src/engine';

function serve({ tdl = '', books = demoBooks(60) } = {}) {
  const logs = [];
  const host = {
    files: memoryFiles([['a.tdl', tdl]]),
    now: () => new Date(2025, 2, 15),
    log: (line) => logs.push(line),
  };
  const responder = new Responder({ host, books, library: WHOLE_LIBRARY, sources: ['a.tdl'] });
  const ask = async (request) => (await responder.answer(request)).text.replace(/\r\n */g, '');
  const value = async (formula) =>
    /<V>(.*)<\/V>/.exec(await ask(report(`<FIELD NAME="V"><SET>${formula}</SET></FIELD>`)))?.[1];
  return { responder, ask, value, books, logs };
}

const envelope = (verb, type, id, description = '', rest = '') =>
  `<ENVELOPE><HEADER><VERSION>1</VERSION><TALLYREQUEST>${verb}</TALLYREQUEST><TYPE>${type}</TYPE><ID>${id}</ID></HEADER>
<BODY><DESC>${description}</DESC>${rest}</BODY></ENVELOPE>`;
const inline = (definitions) => `<TDL><TDLMESSAGE>${definitions}</TDLMESSAGE></TDL>`;
const variables = (pairs) => `<STATICVARIABLES>${pairs}</STATICVARIABLES>`;
const LAYOUT =
  '<REPORT NAME="R"><FORMS>R</FORMS></REPORT><FORM NAME="R"><PARTS>R</PARTS></FORM><PART NAME="R"><LINES>R</LINES></PART><LINE NAME="R"><FIELDS>V</FIELDS></LINE>';
const report = (field, pairs = '') =>
  envelope('Export', 'Data', 'R', variables(pairs) + inline(LAYOUT + field));
const collection = (lines, pairs = '') =>
  envelope(
    'Export',
    'Collection',
    'C',
    variables(pairs) + inline(`<COLLECTION NAME="C" ISINITIALIZE="Yes">${lines}</COLLECTION>`),
  );
const data = (reply) => /<DATA>(.*)<\/DATA>/.exec(reply)?.[1];

const importing = (objects, name = 'Vouchers') =>
  `<ENVELOPE><HEADER><TALLYREQUEST>Import Data</TALLYREQUEST></HEADER><BODY><IMPORTDATA><REQUESTDESC><REPORTNAME>${name}</REPORTNAME></REQUESTDESC>
<REQUESTDATA>${objects.map((object) => `<TALLYMESSAGE>${object}</TALLYMESSAGE>`).join('\n')}</REQUESTDATA></IMPORTDATA></BODY></ENVELOPE>`;
const ledger = (name, rest = '<PARENT>Indirect Expenses</PARENT>', action = 'Create') =>
  `<LEDGER NAME="${name}" ACTION="${action}">${rest}</LEDGER>`;
const entry = (name, amount) =>
  `<ALLLEDGERENTRIES.LIST><LEDGERNAME>${name}</LEDGERNAME><AMOUNT>${amount}</AMOUNT></ALLLEDGERENTRIES.LIST>`;
const payment = (debit, credit = debit, attributes = '') =>
  `<VOUCHER VCHTYPE="Payment" ${attributes}><DATE>20250610</DATE><VOUCHERNUMBER>T1</VOUCHERNUMBER>${entry('Tea', -debit)}${entry('Cash', credit)}</VOUCHER>`;
const counts = (reply) =>
  Object.fromEntries(
    [...reply.matchAll(/<(CREATED|ALTERED|DELETED|IGNORED|ERRORS|CANCELLED|EXCEPTIONS)>([1-9]\d*)/g)].map(
      ([, name, count]) => [name, +count],
    ),
  );
const TEA = '$ClosingBalance:Ledger:"Tea"';

describe('a Data request', () => {
  test('takes its static variables, typed or not, and keeps none for the next', async () => {
    const { ask, value } = serve();
    const field = '<FIELD NAME="V"><SET>$$String:##SVToDate + ##Mine</SET></FIELD>';
    for (const day of ['20250930', '30-Sep-2025', '30-09-2025'])
      expect(await ask(report(field, `<SVTODATE>${day}</SVTODATE><MINE>&amp;</MINE>`))).toBe(
        '<ENVELOPE><V>30-Sep-2025&amp;</V></ENVELOPE>',
      );
    expect(await value('##SVToDate')).toBe('31-Mar-2026');
  });

  test('is answered in ASCII, with a sign that is not taken for a formula', async () => {
    const reply = await serve().responder.answer(
      report('<FIELD NAME="V"><SET>"-5"</SET></FIELD>', '<SVEXPORTFORMAT>$$SysName:ASCII</SVEXPORTFORMAT>'),
    );
    expect(reply.text).toBe('"-5",\r\n');
  });

  test("in the older form can ask for one of the project's reports", async () => {
    const { ask } = serve({
      tdl: '[Report: Own]\nForm: Own\n[Form: Own]\nParts: Own\n[Part: Own]\nLines: Own\n[Line: Own]\nFields: Own\n[Field: Own]\nSet As: "mine"',
    });
    const old = (name) =>
      `<ENVELOPE><HEADER><TALLYREQUEST>Export Data</TALLYREQUEST></HEADER><BODY><EXPORTDATA><REQUESTDESC><REPORTNAME>${name}</REPORTNAME></REQUESTDESC></EXPORTDATA></BODY></ENVELOPE>`;
    expect(await ask(old('own'))).toBe('<ENVELOPE><OWN>mine</OWN></ENVELOPE>');
    expect(
      await ask(
        envelope(
          'Export',
          'Data',
          'Own',
          inline('<FIELD NAME="Own" ISMODIFY="Yes"><XMLTAG>T</XMLTAG></FIELD>'),
        ),
      ),
    ).toBe('<ENVELOPE><T>mine</T></ENVELOPE>');
    expect(await ask(old('X'))).toBe(
      "<RESPONSE><LINEERROR>Could not find Report 'X'!</LINEERROR></RESPONSE>",
    );
  });

  test('that uses Change Period sets the period of those that follow', async () => {
    const { ask, value } = serve();
    await ask(
      envelope(
        'Export',
        'Data',
        'P',
        inline('<REPORT NAME="P"><USE>Change Period</USE><SET>SVToDate : "31-May-2025"</SET></REPORT>'),
      ),
    );
    expect(await value('##SVToDate')).toBe('31-May-2025');
  });

  test('can read a system formula as a method, unless the object has one of that name', async () => {
    const formulas =
      '<SYSTEM TYPE="Formulae" NAME="Extra">"x" + $Extra</SYSTEM><SYSTEM TYPE="Formulae" NAME="Email">"no"</SYSTEM>';
    const reply = await serve().ask(
      report(`<FIELD NAME="V"><SET>$$CollectionField:($Extra + $Email):1:Cash</SET></FIELD>${formulas}
      <COLLECTION NAME="Cash"><TYPE>Ledger</TYPE><CHILDOF>$$GroupCash</CHILDOF></COLLECTION>`),
    );
    expect(reply).toContain('<V>x</V>');
  });

  test('lets a client sign every entry, even one whose sign and side disagree', async () => {
    const entries =
      '<COLLECTION NAME="E"><SOURCECOLLECTION>Voucher</SOURCECOLLECTION><WALK>AllLedgerEntries</WALK></COLLECTION>';
    const sum = '$$CollNumTotal:E:(If $$IsDebit:$Amount Then -$$NumValue:$Amount Else $$NumValue:$Amount)';
    expect(await serve().ask(report(`<FIELD NAME="V"><SET>${sum}</SET></FIELD>${entries}`))).toContain(
      '<V>0</V>',
    );
  });

  test('gives its inline TDL as source', async () => {
    const { source } = await serve().responder.answer(
      collection('<TYPE>Ledger</TYPE><CHILDOF>\n  $$GroupCash\n</CHILDOF>'),
    );
    expect(source).toBe('[Collection: C]\n    Type : Ledger\n    Child Of : $$GroupCash\n');
  });
});

describe('other Export requests', () => {
  test('a collection has what it fetches and computes, each with its type', async () => {
    const reply = await serve().ask(
      collection(
        '<TYPE>Ledger</TYPE><CHILDOF>$$GroupCash</CHILDOF><FETCH>Parent, Email</FETCH><COMPUTE>Two : 2</COMPUTE>',
      ),
    );
    expect(reply).toMatch(/<STATUS>1<\/STATUS>.*<CMPINFO><COMPANY>1</);
    expect(data(reply)).toBe(
      '<COLLECTION><LEDGER NAME="Cash" RESERVEDNAME=""><PARENT TYPE="String">Cash-in-Hand</PARENT><EMAIL TYPE="String"></EMAIL><TWO TYPE="Number"> 2</TWO></LEDGER></COLLECTION>',
    );
  });

  test('a path brings a sub-collection with all its methods', async () => {
    const { ask } = serve();
    await ask(importing([ledger('Tea'), payment(5)]));
    const reply = await ask(
      collection(
        '<TYPE>Vouchers : Ledger</TYPE><CHILDOF>"Tea"</CHILDOF><NATIVEMETHOD>AllLedgerEntries.Amount, AllLedgerEntries.BillAllocations</NATIVEMETHOD>',
      ),
    );
    expect(reply).not.toContain('BILLALLOCATIONS');
    expect(reply).toContain('<DATE TYPE="Date">20250610</DATE>');
    expect(reply).toMatch(/>Tea<.*<AMOUNT TYPE="Amount">-5.00<.*>Cash<.*<AMOUNT TYPE="Amount">5.00</);
  });

  test("a summary's keys are text", async () => {
    const reply = await serve().ask(
      collection('<SOURCECOLLECTION>Voucher</SOURCECOLLECTION><BY>Date : $Date</BY><MAX>1</MAX>'),
    );
    expect(data(reply)).toBe('<COLLECTION><OBJECT><DATE TYPE="String">1-Apr-25</DATE></OBJECT></COLLECTION>');
  });

  test('a reply with everything loads as books again', async () => {
    const { responder, books } = serve();
    const { text } = await responder.answer(collection('<TYPE>Voucher</TYPE><FETCH>*</FETCH>'));
    const amounts = (of) =>
      of.gather({ type: 'Voucher' }, () => books.period).map((voucher) => voucher.value('vouchernumber'));
    expect(amounts(readBooks([['reply.xml', text]]))).toEqual(amounts(books));
  });

  test('an object is found by type and name', async () => {
    const request = (name) =>
      envelope('Export', 'Object', name, '<FETCHLIST><FETCH>Parent</FETCH></FETCHLIST>').replace(
        '<ID>',
        '<SUBTYPE>Ledger</SUBTYPE><ID TYPE="Name">',
      );
    const { ask } = serve();
    expect(data(await ask(request('cash')))).toBe(
      '<TALLYMESSAGE><LEDGER NAME="Cash" RESERVEDNAME=""><PARENT TYPE="String">Cash-in-Hand</PARENT></LEDGER></TALLYMESSAGE>',
    );
    expect(data(await ask(request('Nobody')))).toBe("<LINEERROR>Could not find Ledger 'Nobody'!</LINEERROR>");
  });

  test('a function takes typed parameters, and a date comes with its day number', async () => {
    const { ask } = serve();
    const parameters =
      '<FUNCPARAMLIST><PARAM TYPE="Number">7.126</PARAM><PARAM TYPE="Number">0.01</PARAM></FUNCPARAMLIST>';
    expect(data(await ask(envelope('Export', 'Function', '$$Round', parameters)))).toBe(
      '<RESULT TYPE="Number">7.13</RESULT>',
    );
    expect(data(await ask(envelope('Export', 'Function', '$$SystemPeriodFrom')))).toBe(
      '<RESULT TYPE="Date" JD="45747">20250401</RESULT>',
    );
    expect(await ask(envelope('Export', 'Function', '$$Round'))).toContain('<STATUS>0</STATUS>');
  });
});

describe('a faulty request', () => {
  test.for([
    '',
    'hello',
    '<ENVELOPE><HEADER>',
    '<html/>',
    envelope('Fetch', 'Data', 'R'),
    envelope('Export', 'Poem', 'R'),
    envelope('Export', 'Data', 'A & B'),
  ])('is unknown: %j', async (request) => {
    const { text, diagnostics } = await serve().responder.answer(request);
    expect(text).toMatch(/^<RESPONSE>Unknown Request, cannot be processed<\/RESPONSE>/);
    expect(diagnostics).toHaveLength(1);
  });

  test('for another company gets an error, or for a collection no rows', async () => {
    const { ask } = serve();
    const [other, own] = ['Elsewhere', ' sahyadri TRADERS '].map(
      (name) => `<SVCURRENTCOMPANY>${name}</SVCURRENTCOMPANY>`,
    );
    expect(data(await ask(report('<FIELD NAME="V"/>', other)))).toBe(
      "<LINEERROR>Could not set 'SVCurrentCompany' to 'Elsewhere'</LINEERROR>",
    );
    expect(data(await ask(collection('<TYPE>Ledger</TYPE>', other)))).toBe('<COLLECTION></COLLECTION>');
    expect(await ask(collection('<TYPE>Ledger</TYPE>', own))).toContain('NAME="Cash"');
  });

  test('with a mistake in its TDL is told the cause, and cannot include a file outside the project', async () => {
    const { ask } = serve();
    expect(await ask(report('<FIELD NAME="V"><SET>$$Abz:1</SET></FIELD>'))).toMatch(
      /<STATUS>0<.*<LINEERROR>There is no function named/,
    );
    expect(await ask(report('<FIELD NAME="V"/><INCLUDE NAME="../outside.tdl"/>'))).toContain(
      'is not in the project',
    );
  });
});

describe('an import', () => {
  test('creates and alters, and refuses a bad object alone, leaving nothing of it', async () => {
    const { responder, value } = serve();
    const { text, diagnostics } = await responder.answer(
      importing([
        ledger('Tea'),
        ledger('Tea', '<EMAIL>t@e.a</EMAIL>'),
        ledger('Lost', '<PARENT>Nowhere</PARENT>'),
        payment(10),
        payment(10, 9),
        payment('ten'),
        payment(10),
        '<TEAPOT NAME="x"/>',
      ]),
    );
    expect(counts(text)).toEqual({ CREATED: 3, ALTERED: 1, ERRORS: 2, EXCEPTIONS: 2 });
    expect(text).toContain('<LINEERROR>Group &quot;Nowhere&quot; does not exist.</LINEERROR>');
    expect(diagnostics.map(({ line }) => line)).toEqual([4, 6, 7, 9]);
    expect(
      await value(`$$String:${TEA} + $Parent:Ledger:"Tea" + $Email:Ledger:"Tea" + $Name:Ledger:"Lost"`),
    ).toBe('20.00Indirect Expensest@e.a');
  });

  test('finds a voucher by REMOTEID or number, to alter, cancel or delete it', async () => {
    const { ask, value } = serve();
    await ask(importing([ledger('Tea'), payment(10, 10, 'REMOTEID="r1"')]));
    expect(counts(await ask(importing([payment(25, 25, 'REMOTEID="r1"')])))).toEqual({ ALTERED: 1 });
    expect(await value(TEA)).toBe('25.00');
    const byNumber = (action) =>
      `<VOUCHER DATE="10-Jun-2025" TAGNAME="Voucher Number" TAGVALUE="T1" VCHTYPE="Payment" ACTION="${action}"/>`;
    expect(counts(await ask(importing([byNumber('Cancel')])))).toEqual({ CANCELLED: 1 });
    expect(await value(TEA)).toBe('');
    expect(
      counts(await ask(importing([byNumber('Delete'), byNumber('Delete'), ledger('Tea', '', 'Delete')]))),
    ).toEqual({ DELETED: 2, EXCEPTIONS: 1 });
  });

  test('renames a master, and in the newer form gets the newer reply', async () => {
    const { ask, value } = serve();
    const renamed = ledger('Rent', '<NAME.LIST><NAME>Shop Rent</NAME></NAME.LIST>', 'Alter');
    expect(
      await ask(
        envelope('Import', 'Data', 'All Masters', '', `<DATA><TALLYMESSAGE>${renamed}</TALLYMESSAGE></DATA>`),
      ),
    ).toMatch(/<STATUS>1<.*<IMPORTRESULT><CREATED>0<\/CREATED><ALTERED>1</);
    expect(await value('$Parent:Ledger:"Shop Rent"')).toBe('Indirect Expenses');
  });

  test('that is cut off changes nothing', async () => {
    const { ask, books } = serve();
    await ask(importing([ledger('Tea'), ledger('Coffee')]).slice(0, -60));
    expect(books.hasChanges).toBe(false);
  });

  test('raises its events, which can change an object or pass it over', async () => {
    const { ask, value, logs } = serve({
      tdl: `[#Import File: All Masters]
        On: Start Import: Yes: Msg Box: "Import": "Starting"
        On: Import Object: Yes: Call: Stamp
        On: Import Object: $Name != "Skip": Import Object
        On: End Import: Yes: Log: $$ImportInfo:Created
        [Function: Stamp]
        1: Set Value: Email: $$ImportAction + "@" + $$ImportType`,
    });
    expect(counts(await ask(importing([ledger('Tea'), ledger('Skip')], 'All Masters')))).toEqual({
      CREATED: 1,
      IGNORED: 1,
    });
    expect([logs, await value('$Email:Ledger:"Tea"')]).toEqual([['Import: Starting', '1'], 'Create@Ledger']);
  });

  test("of a whole company's export into empty books gives the same balances", async () => {
    const source = serve();
    const target = serve({
      books: readBooks([
        [
          'empty.xml',
          '<ENVELOPE><TALLYMESSAGE><COMPANY NAME="Sahyadri Traders"><STARTINGFROM>20250401</STARTINGFROM></COMPANY></TALLYMESSAGE></ENVELOPE>',
        ],
      ]),
    });
    expect(await target.ask([...booksToXml(source.books)].join(''))).not.toContain('LINEERROR');
    for (const formula of [
      '$$FullList:Ledger:$ClosingBalance',
      '$$FullList:StockItem:$ClosingBalance',
      '$$FullList:StockItem:$ClosingValue',
    ])
      expect(await target.value(formula)).toBe(await source.value(formula));
  });
});

describe('as Tally answers', () => {
  test.for(['', '<SVEXPORTFORMAT>XML (Data Interchange)</SVEXPORTFORMAT>'])(
    'a standard report has no headings among its rows, however XML is asked for',
    async (pairs) => {
      const reply = await serve().ask(envelope('Export', 'Data', 'Trial Balance', variables(pairs)));
      expect(reply).toMatch(/^<ENVELOPE><DSPACCNAME><DSPDISPNAME>Capital Account</);
    },
  );

  const tagsIn = (reply) => new Set(Array.from(reply.matchAll(/TallyUDF"><(\w+)/g), ([, tag]) => tag));

  test('List of Accounts gives the masters of the type that is asked for', async () => {
    const { ask } = serve();
    const masters = (type) =>
      ask(envelope('Export', 'Data', 'List of Accounts', variables(`<ACCOUNTTYPE>${type}</ACCOUNTTYPE>`)));
    expect([...tagsIn(await masters('Stock Items'))]).toEqual(['STOCKITEM']);
    expect([...tagsIn(await masters('All Ledger Masters'))]).toEqual(['LEDGER']);
    const inventory = tagsIn(await masters('All Inventory Masters'));
    expect(['UNIT', 'STOCKITEM', 'LEDGER'].map((tag) => inventory.has(tag))).toEqual([true, true, false]);
    expect(await masters('Parrots')).toContain("Could not set 'AccountType'");
  });

  test('List of Accounts and Day Book together rebuild the books', async () => {
    const { responder, books } = serve();
    const file = async (id) => [`${id}.xml`, (await responder.answer(envelope('Export', 'Data', id))).text];
    const copy = readBooks([await file('List of Accounts'), await file('Day Book')]);
    const balances = (of) =>
      serve({ books: of }).ask(collection('<TYPE>Ledger</TYPE><FETCH>ClosingBalance</FETCH>'));
    expect(copy.store.vouchers.all).toHaveLength(books.store.vouchers.all.length);
    expect(data(await balances(copy))).toBe(data(await balances(books)));
  });

  test('Voucher Register gives the whole vouchers of one type and period', async () => {
    const { ask } = serve();
    await ask(importing([ledger('Tea')], 'All Masters'));
    await ask(importing([payment(5)]));
    const pairs =
      '<VOUCHERTYPENAME>Payment</VOUCHERTYPENAME><SVFROMDATE>20250610</SVFROMDATE><SVTODATE>20250610</SVTODATE>';
    const reply = await ask(envelope('Export', 'Data', 'Voucher Register', variables(pairs)));
    expect(new Set(reply.match(/VCHTYPE="\w+"|<DATE>\d+/g))).toEqual(
      new Set(['VCHTYPE="Payment"', '<DATE>20250610']),
    );
    expect(reply).toContain('<LEDGERNAME>Tea</LEDGERNAME>');
  });

  test.for([
    ['@@DUPMODIFY', 'ALTERED', '30.00'],
    ['@@DUPCOMBINE', 'COMBINED', '-70.00'],
    ['DupIgnoreCombine', 'IGNORED', '-100.00'],
  ])('IMPORTDUPS %s decides what becomes of a master that exists', async ([policy, count, opening]) => {
    const { ask, books } = serve();
    const create = (balance) => {
      const master = ledger(
        'Till',
        `<PARENT>Cash-in-Hand</PARENT><OPENINGBALANCE>${balance}</OPENINGBALANCE>`,
      );
      const pairs = variables(`<IMPORTDUPS>${policy}</IMPORTDUPS>`);
      return ask(
        envelope(
          'Import',
          'Data',
          'All Masters',
          pairs,
          `<DATA><TALLYMESSAGE>${master}</TALLYMESSAGE></DATA>`,
        ),
      );
    };
    expect(await create(-100)).toContain('<CREATED>1<');
    expect(await create(30)).toContain(`<${count}>1<`);
    expect([...booksToXml(books)].find((each) => each.includes('NAME="Till"'))).toContain(
      `<OPENINGBALANCE>${opening}<`,
    );
  });

  test('a static variable that names no formula is refused by name', async () => {
    expect(await serve().ask(collection('<TYPE>Ledger</TYPE>', '<SVTODATE>@@Whenever</SVTODATE>'))).toContain(
      "'@@Whenever'",
    );
  });

  test('List of Companies names the company', async () => {
    const { ask, books } = serve();
    expect(await ask(envelope('Export', 'Collection', 'List of Companies'))).toContain(
      `<COMPANY NAME="${books.name}"`,
    );
  });

  test('a report is loaded before it is exported', async () => {
    const tdl = `[Report: R]\nVariable: Seen: String\nOn: Load: Yes: Set: Seen: "loaded"\n[Form: R]\nParts: R
[Part: R]\nLines: R\n[Line: R]\nFields: V\n[Field: V]\nSet As: ##Seen`;
    expect(await serve({ tdl }).ask(envelope('Export', 'Data', 'R'))).toContain('<V>loaded</V>');
  });

  test('an untouched ledger closes as empty, and one that nets to nothing as 0.00', async () => {
    const { ask } = serve();
    const closing = async () =>
      data(
        await ask(
          collection('<TYPE>Ledger</TYPE><CHILDOF>Suspense A/c</CHILDOF><FETCH>ClosingBalance</FETCH>'),
        ),
      );
    await ask(importing([ledger('Tea', '<PARENT>Suspense A/c</PARENT>')], 'All Masters'));
    expect(await closing()).toContain('<CLOSINGBALANCE TYPE="Amount"></CLOSINGBALANCE>');
    await ask(importing([payment(5), payment(-5)]));
    expect(await closing()).toContain('<CLOSINGBALANCE TYPE="Amount">0.00</CLOSINGBALANCE>');
  });
});
