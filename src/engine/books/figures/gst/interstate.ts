import { dateOf, inForceOn, textOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { wordOf } from './sources';

const PURCHASES = /^(?:Purchase|Debit Note|Receipt Note|Rejections Out|Payment)/;

const firstKnown = (...words: string[]): string =>
  words.find((word) => word !== '' && word !== 'notapplicable') ?? '';

const differs = (theirs: string, ours: string): boolean => theirs !== '' && ours !== '' && theirs !== ours;

export const isInterstate = (store: StoredBooks, voucher: DataObject): boolean =>
  supplyOf(store, voucher) === 'Interstate';

/**
 * Compares the other party's state or country, as the voucher says or else its ledger on that date, with the company's.
 * It is empty where a state is not known.
 */
export function supplyOf(store: StoredBooks, voucher: DataObject): 'Interstate' | 'Local' | '' {
  const party = store.ledgers.named(textOf(voucher, 'partyledgername'));
  const day = dateOf(voucher, 'date') ?? Infinity;
  const mailing = inForceOn(party?.list('ledmailingdetails') ?? [], day, 'applicablefrom');
  const country = firstKnown(
    wordOf(voucher, 'countryofresidence'),
    wordOf(mailing, 'country'),
    wordOf(party, 'countryname'),
  );
  if (differs(country, wordOf(store.company, 'countryname'))) return 'Interstate';
  const state = firstKnown(
    PURCHASES.test(store.baseType(voucher)) ? '' : wordOf(voucher, 'placeofsupply'),
    wordOf(voucher, 'statename'),
    wordOf(mailing, 'state'),
    wordOf(party, 'ledstatename'),
  );
  const ours = wordOf(voucher, 'cmpgststate') || wordOf(store.company, 'statename');
  if (state === '' || ours === '') return '';
  return state === ours ? 'Local' : 'Interstate';
}
