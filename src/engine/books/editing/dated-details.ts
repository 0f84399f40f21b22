/** TallyPrime keeps a ledger's address and registration in dated lists, and programs write them to the ledger itself. */
import { inForceOn } from '../members';
import type { DataObject } from '../object';

/** By the key of the ledger's own method: the dated list, and the name that the method has there. */
const DATED = new Map<string, readonly [list: string, name: string]>([
  ['mailingname', ['ledmailingdetails', 'MailingName']],
  ['address', ['ledmailingdetails', 'Address']],
  ['ledstatename', ['ledmailingdetails', 'State']],
  ['countryname', ['ledmailingdetails', 'Country']],
  ['pincode', ['ledmailingdetails', 'PinCode']],
  ['partygstin', ['ledgstregdetails', 'GSTIN']],
  ['gstregistrationtype', ['ledgstregdetails', 'GSTRegistrationType']],
]);

/** Where a ledger's latest dated details keep one of its methods, if it has such details. */
export function datedPlace(
  object: DataObject,
  key: string,
): { holder: DataObject; name: string } | undefined {
  const [list, name] = (object.type.key === 'ledger' && DATED.get(key)) || [];
  const holder = list && inForceOn(object.list(list), Infinity, 'applicablefrom');
  return holder && name ? { holder, name } : undefined;
}
