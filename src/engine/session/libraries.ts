import * as keyed from '../books/invoices/keyed';
import { CATALOGUE } from '../catalogue';
import { BASE_FILES } from '../library/base';
import { CORE_FILES } from '../library/core';
import { KNOWN_NAMES } from '../library/vocabulary/known-names';
import { WHOLE_FAMILIES } from '../library/whole';
import { Download } from '../program/download';
import { familyOf, Library } from '../program/library';
import { LibraryIndex } from '../program/library-index';
import { voucherKeying } from '../report/forms/recalculation';

voucherKeying.provide(keyed);

/** The base library, and our counterpart of Tally's default TDL. */
export const WHOLE_LIBRARY = new Library(
  CATALOGUE,
  new LibraryIndex(familyOf(CORE_FILES), Download.of(WHOLE_FAMILIES)),
  Download.of(KNOWN_NAMES),
);

/** What `--nodef` leaves. */
export const BASE_LIBRARY = new Library(
  CATALOGUE,
  new LibraryIndex(familyOf(BASE_FILES), Download.of([])),
  WHOLE_LIBRARY.known,
);
