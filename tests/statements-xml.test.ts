/** The statements and summaries answer in the tags and signs that integrators parse. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { memoryFiles, readBooks, Responder, WHOLE_LIBRARY } from '../src/engine';

const stall = readFileSync(path.join(import.meta.dirname, 'cases/stall.xml'), 'utf8');

async function replyTo(report, variables = '') {
  const host = { files: memoryFiles([['a.tdl', '']]), now: () => new Date(2025, 2, 15), log() {} };
  const books = readBooks([['b.xml', stall]]);
  const responder = new Responder({ host, books, library: WHOLE_LIBRARY, sources: ['a.tdl'] });
  const { text } =
    await responder.answer(`<ENVELOPE><HEADER><VERSION>1</VERSION><TALLYREQUEST>Export</TALLYREQUEST>
    <TYPE>Data</TYPE><ID>${report}</ID></HEADER><BODY><DESC><STATICVARIABLES>
    <SVEXPORTFORMAT>$$SysName:XML</SVEXPORTFORMAT>${variables}</STATICVARIABLES></DESC></BODY></ENVELOPE>`);
  return text.replace(/>\s+</g, '><');
}

const tag = (name, ...inner) => `<${name}>${inner.join('')}</${name}>`;
const named = (name) => tag('DSPACCNAME', tag('DSPDISPNAME', name));
const info = (figures) =>
  tag(
    'DSPACCINFO',
    ...Object.entries(figures).map(([name, text]) => tag(`DSP${name}AMT`, tag(`DSP${name}AMTA`, text))),
  );
const month = (name, DR, CR, CL) => tag('DSPPERIOD', name) + info({ DR, CR, CL });
const profitLine = (name, sub, main) =>
  named(name) + tag('PLAMT', tag('PLSUBAMT', sub), tag('BSMAINAMT', main));
const sheetLine = (name, sub, main) =>
  tag('BSNAME', named(name)) + tag('BSAMT', tag('BSSUBAMT', sub), tag('BSMAINAMT', main));

const DETAILED = '<EXPLODEFLAG>Yes</EXPLODEFLAG>';

test.for([
  ['Trial Balance', DETAILED, named('Opening Stock') + info({ CLDR: '-200.00', CLCR: '' })],
  [
    'Trial Balance',
    '<DSPSHOWOPENING>Yes</DSPSHOWOPENING><DSPSHOWTRANS>Yes</DSPSHOWTRANS>',
    named('Current Assets') + info({ OP: '-700.00', DR: '-420.00', CR: '310.00', CL: '-810.00' }),
  ],
  ['Balance Sheet', DETAILED, sheetLine('Capital Account', '', '700.00') + sheetLine('Owner', '700.00', '')],
  [
    'Profit and Loss',
    '',
    profitLine('Sales Accounts', '', '300.00') +
      profitLine('Cost of Sales :', '', '-150.00') +
      profitLine('Opening Stock', '-200.00', '') +
      profitLine('Add: Purchase Accounts', '-400.00', '') +
      profitLine('Less: Closing Stock', '-450.00', '') +
      profitLine('Indirect Expenses', '', '-190.00'),
  ],
  ['Sales Register', '', month('May', '', '300.00', '300.00')],
  ['Cash Flow', '', month('June', '-120.00', '', '-120.00') + month('July', '', '190.00', '190.00')],
  ['Funds Flow', '', month('May', '-700.00', '-850.00', '-150.00')],
  ['Ratio Analysis', '', tag('RATIONAME', 'Gross Profit %') + tag('RATIOVALUE', '50.00 %')],
])('%s %s', async ([report, variables, expected]) => {
  expect(await replyTo(report, variables)).toContain(expected);
});
