import unprefixed from 'virtual:library-names';
import { CATALOGUE } from '../catalogue';
import { CORE_FILES } from '../library/core';
import { Download } from '../program/download';
import { familyOf, Library } from '../program/library';
import { LibraryIndex } from '../program/library-index';

const families = new Download(async () => (await import('../library/on-demand')).ON_DEMAND_FAMILIES);
const known = new Download(async () => (await import('../library/vocabulary/known-names')).KNOWN_NAMES);

export const ON_DEMAND_LIBRARY = new Library(
  CATALOGUE,
  new LibraryIndex(familyOf(CORE_FILES), families, unprefixed),
  known,
);
