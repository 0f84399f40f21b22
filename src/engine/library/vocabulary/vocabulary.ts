/**
 * The names that Tally knows, whether or not we run them. They tell valid TDL that we lack, which gets a
 * warning, from a mistake, which gets an error.
 *
 * Attribute, function and action names and arities are those of TallyPrime 6.0, as listed by
 * github.com/saivineeth100/tally-schema-explorer (MIT), with a few more that published programs use.
 */
import type { Vocabulary } from '../../program/catalogue';
import { nameKey } from '../../values/names';
import { ACTION_NAMES } from './actions';
import { ATTRIBUTE_NAMES } from './attributes';
import { DEFAULT_DATA_NAMES } from './default-data';
import { DEFAULT_SCREEN_NAMES } from './default-screens';
import { FUNCTION_NAMES } from './functions';
import { REPLACEABLE_NAMES } from './replaceable';

const names = (list: string): string[] => list.split(',').map((name) => name.trim());

const byKey = (list: string) => new Map(names(list).map((name) => [nameKey(name), name]));

/** Reads a table in which each `Heading:` is followed by an indented list of names. */
function sections(table: string): (readonly [heading: string, list: string])[] {
  return table
    .trim()
    .split(/\n(?=\S)/)
    .map((section) => {
      const [heading = '', list = ''] = section.split(':');
      return [heading, list];
    });
}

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

export const TALLY_VOCABULARY: Vocabulary = {
  attributes: new Map(sections(ATTRIBUTE_NAMES).map(([type, list]) => [nameKey(type), byKey(list)])),
  functions: new Map(
    sections(FUNCTION_NAMES).flatMap(([heading, list]) => {
      const counts = arity(heading);
      return names(list).map((name) => [nameKey(name), { name, ...counts }] as const);
    }),
  ),
  actions: byKey(ACTION_NAMES),
  defaults: keysByType(DEFAULT_SCREEN_NAMES, DEFAULT_DATA_NAMES),
  replaceable: keysByType(REPLACEABLE_NAMES),
  defaultFamilies: new Map([
    ...['report', 'form', 'part', 'line', 'field', 'button'].map((type) => [type, SCREEN_FAMILIES] as const),
    ['formula', /^SV_/i],
    ['variable', /^(?:DSP|ICFG|VCFG|COLREG)/i],
    ['collection', /(?:Vch\s*Extract|\sExtract)$/i],
  ]),
};
