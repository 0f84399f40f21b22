/** The reports whose XML is not their lines but whole objects, in the shape of Tally's export files. */
import type { DataObject } from '../books/object';
import { kindNamed } from '../books/schema';
import { mastersInOrder } from '../books/identity';
import { exportToXml } from '../books/writer';
import type { ReportTree } from '../report/tree';
import type { Frame } from '../runtime/frame';
import { Fault } from '../syntax/diagnostic';
import { toLogical, toText } from '../values/convert';
import { nameKey } from '../values/names';

const ACCOUNTING = ['currency', 'group', 'costcategory', 'costcentre', 'ledger', 'vouchertype'];
const INVENTORY = ['unit', 'godown', 'stockgroup', 'stockcategory', 'stockitem'];
const VOUCHER_LISTS = new Set(['daybook', 'voucherregister']);

/** Which types of master a value of AccountType means, such as "All Inventory Masters" or "Stock Items". */
function typesMeant(accountType: string): (key: string) => boolean {
  const word = nameKey(accountType).replace(/^all|masters?$/g, '');
  if (word === '') return () => true;
  if (/^acc(?:ount(?:s|ing)?|ts?)?\.?$/.test(word)) return (key) => ACCOUNTING.includes(key);
  if (/^inv(?:entory)?\.?$/.test(word)) return (key) => INVENTORY.includes(key);
  const kind = kindNamed(word);
  if (kind?.primary) return (key) => key === nameKey(kind.name);
  throw new Fault('request-refused', `Could not set 'AccountType' to '${accountType}'`);
}

const dump = (objects: readonly DataObject[], { runtime }: Frame): string =>
  [...exportToXml(runtime.books, objects)].join('').replaceAll('\n', '\r\n');

/** The reply to List of Accounts. */
export function mastersDump(frame: Frame): string {
  const isMeant = typesMeant(toText(frame.variable('accounttype')?.value));
  return dump(
    mastersInOrder(frame.runtime.books.store).filter(({ type }) => isMeant(type.key)),
    frame,
  );
}

/** The vouchers that the library's Day Book or Voucher Register lists. Their columnar view, and any other report, gives undefined. */
export function vouchersDump({ root, parts }: ReportTree): string | undefined {
  const { runtime, written, frame } = root;
  const listed = runtime.program.ownNames('report').find(({ key }) => key === written.key);
  if (!VOUCHER_LISTS.has(written.key) || listed?.altered === false) return undefined;
  if (toLogical(frame.variable('columnardaybook')?.value)) return undefined;
  const objects = parts.flatMap(({ repetition }) => repetition?.objects ?? []);
  return dump(
    objects.map(({ original }) => original).filter(({ type }) => type.key === 'voucher'),
    frame,
  );
}
