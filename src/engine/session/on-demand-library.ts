import { CATALOGUE } from '../catalogue';
import { ON_DEMAND_FAMILIES } from '../library/on-demand';
import { Download } from '../program/download';
import { Library } from '../program/library';

export const ON_DEMAND_LIBRARY = new Library(
  CATALOGUE,
  ON_DEMAND_FAMILIES,
  new Download(async () => (await import('../library/vocabulary/known-names')).KNOWN_NAMES),
);
