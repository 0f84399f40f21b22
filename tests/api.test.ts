import { expect, test } from 'vitest';
import { answerRequest, callFunction, check, evaluate, loadCompany, runReport } from '../src/api';
import { poppler } from './output/printing';

const files = {
  'list.tdl': `[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\nRepeat: R: Rows\n[Line: R]\nFields: Town
[Field: Town]\nSet As: $Name + ##Mark\n[Collection: Rows]\nList Name: "Agra", "Goa"\nSearch Key: $Name\n[System: Variable]\nMark: ""
[Function: Ask]\n1: Query Box: "Save?"\n2: Log: $$LastResult\n3: Save Variable: "kept": ().Mark`,
};
const EXPORT =
  '<ENVELOPE><TALLYMESSAGE><LEDGER NAME="Till"><PARENT>Cash-in-Hand</PARENT><OPENINGBALANCE>-5</OPENINGBALANCE></LEDGER></TALLYMESSAGE></ENVELOPE>';

test('a report runs with variables and keys, in a screen format or an export', async () => {
  const project = { files, variables: { Mark: '!' } };
  expect(await runReport(project, { format: 'csv', keys: 'Alt+R' })).toMatchObject({
    ok: true,
    text: 'Goa!\n',
  });
  expect((await runReport(project, { format: 'xml' })).text).toContain('<TOWN>Agra!</TOWN>');
  expect((await runReport(project, { format: 'xlsx' })).files).toMatchObject([{ name: 'R.xlsx' }]);
});

test('a mistake of the program is a diagnostic, and a wrong call throws', async () => {
  expect(await check({ files: { 'a.tdl': '\n[Field: A]\nUse: Nothing' } })).toMatchObject([
    { file: 'a.tdl', line: 3, code: 'unknown-field' },
  ]);
  expect(await runReport({ files }, { report: 'Other' })).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'unknown-report' }],
  });
  await expect(runReport({ files }, { format: 'doc' })).rejects.toThrow('There is no format "doc".');
  expect(() => loadCompany({ 'cut.xml': EXPORT.slice(0, 60) })).toThrow(/^cut.xml:1:/);
});

test('a function is answered by keys, and its files come back', async () => {
  expect(await callFunction('Ask', { files }, 'N')).toMatchObject({
    ok: true,
    logs: ['No'],
    files: [{ name: 'kept.pvf' }],
  });
  expect(await callFunction('Ask', { files })).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'function-waiting' }],
  });
});

test('a company keeps what a request imports', async () => {
  const company = loadCompany({ 'masters.xml': EXPORT });
  const request = EXPORT.replace(
    '<ENVELOPE>',
    '<ENVELOPE><HEADER><TALLYREQUEST>Import Data</TALLYREQUEST></HEADER>',
  ).replace('-5', '-7');
  expect((await answerRequest(request, { company })).text).toContain('<ALTERED>1</ALTERED>');
  expect((await evaluate('$ClosingBalance:Ledger:"Till"', { company })).text).toBe('7.00');
  expect([...company.toXml()].join('')).toContain('<OPENINGBALANCE>-7.00<');
});

test('the PDF of a form that names a Print report is that report', async () => {
  const bill = `[#Form: R]\nPrint: Bill\n[Report: Bill]\nForm: Bill\n[Form: Bill]\nParts: R
Local: Field: Town: Set As: "Bill for " + $Name`;
  const project = { files: { 'list.tdl': `${files['list.tdl']}\n${bill}` } };
  const [{ bytes }] = (await runReport(project, { format: 'pdf' })).files;
  expect(poppler('pdftotext', bytes).match(/.+a/g)).toEqual(['Bill for Agra', 'Bill for Goa']);
});
