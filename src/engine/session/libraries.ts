import { CATALOGUE } from '../catalogue';
import { BASE_FILES } from '../library/base';
import { WHOLE_FAMILIES } from '../library/whole';
import { Library, LibraryFamily } from '../program/library';

/** The base library, and our counterpart of Tally's default TDL. */
export const WHOLE_LIBRARY = new Library(CATALOGUE, WHOLE_FAMILIES);

/** What `--nodef` leaves. */
export const BASE_LIBRARY = new Library(CATALOGUE, [LibraryFamily.of(BASE_FILES)]);
