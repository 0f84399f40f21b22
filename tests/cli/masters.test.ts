import { expect, test } from 'vitest';
import { command } from './command';

const { tdl, write } = command();

test.each([
  ['Ledger Vouchers', 'LedgerName=Cahs', 'There is no ledger named "Cahs".'],
  ['Ledger Monthly Summary', 'LedgerName=Nobody', 'There is no ledger named "Nobody".'],
  ['Group Summary', 'GroupName=Cash', 'There is no group named "Cash".'],
  ['Stock Vouchers', 'StockItemName=Nothing', 'There is no stock item named "Nothing".'],
  ['Day Book', 'VoucherTypeName=Sails', 'There is no voucher type named "Sails".'],
  ['Trial Balance', 'SVCurrentCompany=Other', 'not "Other".'],
])('%s refuses --set %s', async (report, setting, message) => {
  write({ 'a.tdl': '' });
  const { status, stderr } = await tdl('run', 'a.tdl', '--report', report, '--set', setting);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
