import * as keyed from '../books/invoices/keyed';
import { CATALOGUE } from '../catalogue';
import { BASE_FILES } from '../library/base';
import { KNOWN_NAMES } from '../library/vocabulary/known-names';
import { WHOLE_FAMILIES } from '../library/whole';
import { Download } from '../program/download';
import { familyOf, Library } from '../program/library';
import { voucherKeying } from '../report/forms/recalculation';

voucherKeying.provide(keyed);

/** The base library, and our counterpart of Tally's default TDL. */
export const WHOLE_LIBRARY = new Library(CATALOGUE, WHOLE_FAMILIES, Download.of(KNOWN_NAMES));

/** What `--nodef` leaves. */
export const BASE_LIBRARY = new Library(CATALOGUE, [familyOf(BASE_FILES)], WHOLE_LIBRARY.known);
