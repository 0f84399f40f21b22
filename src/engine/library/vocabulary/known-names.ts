/** The rest of the vocabulary, which only a program that names something missing, or something of the library's, needs. */
import type { KnownNames } from '../../program/catalogue';
import { nameKey } from '../../values/names';
import { DEFAULT_DATA_NAMES } from './default-data';
import { DEFAULT_SCREEN_NAMES } from './default-screens';
import { FUNCTION_NAMES } from './functions';
import { REPLACEABLE_NAMES } from './replaceable';
import { names, sections } from './tables';

const keysByType = (...tables: string[]) =>
  new Map(tables.flatMap(sections).map(([type, list]) => [nameKey(type), new Set(names(list).map(nameKey))]));

/** Reads `2`, `1 to 3` or `1 or more`. */
function arity(heading: string): { min: number; max: number } {
  const [min = 0, max = min] = heading.split(/ to | or /).map((word) => (word === 'more' ? Infinity : +word));
  return { min, max };
}

/** Short prefixes count only as a word of their own, since programs start their names with such letters too. */
const SCREEN_FAMILIES =
  /^(?:DSP|EXPINV|EXPSMP|EXPGSTINV|STKVCH|STKALLOC|VCHBATCH|VCHPRN|VCHBILL|VCHACC|VTYP|BottomToolBar|(?:ACLS\w*|ALLOC|CI|CMP|Cfg|DYBK|EI|GRP|LED|LV|MST|POS|PPR|PRCT|SJ|STKG|STKI|VCH)\s)/i;

export const KNOWN_NAMES: KnownNames = {
  functions: new Map(
    sections(FUNCTION_NAMES).flatMap(([heading, list]) => {
      const counts = arity(heading);
      return names(list).map((name) => [nameKey(name), { name, ...counts }] as const);
    }),
  ),
  defaults: keysByType(DEFAULT_SCREEN_NAMES, DEFAULT_DATA_NAMES),
  replaceable: keysByType(REPLACEABLE_NAMES),
  defaultFamilies: new Map([
    ...['report', 'form', 'part', 'line', 'field', 'button'].map((type) => [type, SCREEN_FAMILIES] as const),
    ['formula', /^SV_/i],
    ['variable', /^(?:DSP|ICFG|VCFG|COLREG)/i],
    ['collection', /(?:Vch\s*Extract|\sExtract)$/i],
  ]),
};
