const FILES = import.meta.glob<string>('./default/*/*.tdl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Our counterpart of Tally's default TDL. It loads after the base library, unless `--nodef` leaves it out. */
export const DEFAULT_LIBRARY: readonly { path: string; text: string }[] = Object.entries(FILES).map(
  ([path, text]) => ({ path: `library/${path.slice(2)}`, text }),
);

/** Those of its screens that make sense by themselves, in the order in which they are offered. */
export const STANDARD_SCREENS = [
  'Gateway of Tally',
  'Balance Sheet',
  'Profit and Loss',
  'Trial Balance',
  'Group Summary',
  'Day Book',
  'Ledger Vouchers',
  'Ledger Monthly Summary',
  'Stock Summary',
  'Stock Vouchers',
  'Godown Summary',
  'Sales Order Outstandings',
  'Purchase Order Outstandings',
  'Bills Receivable',
  'Bills Payable',
  'VCH Display',
  'Printed Invoice',
];
