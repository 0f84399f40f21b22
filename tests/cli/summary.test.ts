import { expect, test } from 'vitest';
import { loadCompany } from '../../src/api';
import { entry, envelope, master, voucher } from '../../src/engine/books/testing';
import { command } from './command';

const { tdl, write } = command();

const FILES = {
  'ledgers.xml': envelope(
    master('COMPANY', 'Ajanta Prints'),
    master('LEDGER', 'Asha', { PARENT: 'Sundry Debtors', CLOSINGBALANCE: -900 }),
    master('LEDGER', 'Fees', { PARENT: 'Sales Accounts', CLOSINGBALANCE: 900 }),
  ),
  'daybook.xml': envelope(voucher('Sales', '20250501', entry('Asha', -400), entry('Fees', 400))),
};
const BOTH = ['--data', 'ledgers.xml', '--data', 'daybook.xml'];

test('the summary lists what differs and what to export, as the API does', async () => {
  write(FILES);
  const { status, stdout } = await tdl('summary', ...BOTH);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Ajanta Prints\n.*Debits and credits +Equal\n.*Alt\+E.*Asha +900.00 Dr +400.00 Dr\n/s,
  );
  const company = loadCompany(FILES);
  expect(JSON.parse((await tdl('summary', '--json', ...BOTH)).stdout)).toEqual(company.summary());
  expect(company.warnings).toMatchObject([{ code: 'data-stated-differs', severity: 'warning' }]);
});

test('a run sums up its data on standard error only when something is amiss', async () => {
  write({ ...FILES, 'masters.xml': FILES['ledgers.xml'].replaceAll('900', '400') });
  const balance = (...data) => tdl('eval', '$ClosingBalance:Ledger:"Asha"', ...data);
  expect(await balance(...BOTH)).toEqual({
    status: 0,
    stdout: '400.00\n',
    stderr: expect.stringMatching(/^Loaded Ajanta Prints.*\ntdl: warning data-stated-differs: .*"Asha".*\n$/),
  });
  expect((await balance('--data', 'masters.xml', '--data', 'daybook.xml')).stderr).toBe('');
});

test('the command and the API warn of a second company', async () => {
  const files = { ...FILES, 'other.xml': envelope(master('COMPANY', 'Bhima Tools')) };
  write(files);
  expect((await tdl('eval', '1', ...BOTH, '--data', 'other.xml')).stderr).toMatch(
    /other.xml:2:1: warning data-other-company: .*"Bhima Tools"/,
  );
  expect(loadCompany(files).warnings[0].code).toBe('data-other-company');
});
