import { dateOf, inForceOn, textOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { wordOf } from './sources';

const PURCHASES = /^(?:Purchase|Debit Note|Receipt Note|Rejections Out|Payment)/;

const firstKnown = (...words: string[]): string =>
  words.find((word) => word !== '' && word !== 'notapplicable') ?? '';

const differs = (theirs: string, ours: string): boolean => theirs !== '' && ours !== '' && theirs !== ours;

/** Whether the other party's state or country, as the voucher says or else its ledger on that date, is not the company's. */
export function isInterstate(store: StoredBooks, voucher: DataObject): boolean {
  const party = store.ledgers.named(textOf(voucher, 'partyledgername'));
  const day = dateOf(voucher, 'date') ?? Infinity;
  const mailing = inForceOn(party?.list('ledmailingdetails') ?? [], day, 'applicablefrom');
  const country = firstKnown(
    wordOf(voucher, 'countryofresidence'),
    wordOf(mailing, 'country'),
    wordOf(party, 'countryname'),
  );
  if (differs(country, wordOf(store.company, 'countryname'))) return true;
  const state = firstKnown(
    PURCHASES.test(store.baseType(voucher)) ? '' : wordOf(voucher, 'placeofsupply'),
    wordOf(voucher, 'statename'),
    wordOf(mailing, 'state'),
    wordOf(party, 'ledstatename'),
  );
  return differs(state, wordOf(voucher, 'cmpgststate') || wordOf(store.company, 'statename'));
}
