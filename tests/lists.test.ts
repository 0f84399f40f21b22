import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerRequest, loadCompany } from '../src/api';
import { start } from './project';

const DUES = readFileSync(new URL('cases/dues.xml', import.meta.url), 'utf8');

async function reply(report, variables = '', files = {}) {
  const request = `<ENVELOPE><HEADER><VERSION>1</VERSION><TALLYREQUEST>Export</TALLYREQUEST><TYPE>Data</TYPE><ID>${report}</ID></HEADER>
<BODY><DESC><STATICVARIABLES><SVTODATE>20250531</SVTODATE>${variables}</STATICVARIABLES></DESC></BODY></ENVELOPE>`;
  const { text } = await answerRequest(request, { files, company: loadCompany({ 'dues.xml': DUES }) });
  return text.replace(/>\s+</g, '><');
}

test("the lists answer in Tally's tags, and only the library's own reports with two-digit years", async () => {
  const bills = await reply('Bills Receivable');
  expect(bills).toContain(
    '<BILLFIXED><BILLDATE>1-Mar-25</BILLDATE><BILLREF>Old</BILLREF><BILLPARTY>Mira</BILLPARTY></BILLFIXED><BILLCL>-45.00</BILLCL><BILLDUE>1-Mar-25</BILLDUE><BILLOVERDUE>91</BILLOVERDUE>',
  );
  expect(bills).not.toContain('On Account');
  expect(await reply('Mine', '', { 'a.tdl': '[Report: Mine]\nUse: Bills Receivable' })).toContain(
    '<BILLDATE>1-Mar-2025<',
  );
  expect(await reply('Ledger Vouchers', '<LEDGERNAME>Mira</LEDGERNAME>')).toContain(
    '<DSPVCHDATE>10-Apr-25</DSPVCHDATE><DSPVCHLEDACCOUNT>Fees</DSPVCHLEDACCOUNT><DSPVCHTYPE>Sales</DSPVCHTYPE><DSPVCHDRAMT>-110.00</DSPVCHDRAMT>',
  );
  expect(await reply('Voucher Register', '<COLUMNARDAYBOOK>Yes</COLUMNARDAYBOOK>')).toContain(
    '<DBCGROSSAMT>-110.00</DBCGROSSAMT><DBCLEDAMT>100.00</DBCLEDAMT><DBCLEDAMT>10.00</DBCLEDAMT>',
  );
  expect(await reply('Statistics')).toContain('<STATNAME>Sales</STATNAME><STATVALUE><STATDIRECT>2<');
});

const partsOf = ({ content }) => content.forms[0].content.leading.map((part) => part.content);

test("the Day Book's line is counted without a pass over its copies", () => {
  const { session, view, problems } = start({
    'a.tdl': '[#Part: DB Body]\nDelete: Repeat\nAdd: Repeat: DSP VchDetail\nSet: 1000000000',
  });
  session.open('Day Book');
  expect(partsOf(view()).at(-1).body.count).toBe(1e9);
  expect(problems()).toEqual([]);
});

test.for([
  ['', [0, 1]],
  ['Border: Thin Box', [1, 0]],
])(
  'a heading part with Common Border joins the table beneath, unless it has a look: %s',
  ([look, counts]) => {
    const { session, view } = start({
      'a.tdl': `[Report: R]\n[Form: R]\nParts: Head, Body\n[Part: Head]\nLines: Form SubTitle\nCommon Border: Yes\n${look}
[Part: Body]\nLines: Empty\nRepeat: Empty\nSet: 2\nCommon Border: Yes`,
    });
    session.open();
    const [head, body] = partsOf(view());
    expect([head.body.count, body.head.length]).toEqual(counts);
  },
);
