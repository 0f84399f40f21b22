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
import { names, sections } from './tables';

const byKey = (list: string) => new Map(names(list).map((name) => [nameKey(name), name]));

export const TALLY_VOCABULARY: Vocabulary = {
  attributes: new Map(sections(ATTRIBUTE_NAMES).map(([type, list]) => [nameKey(type), byKey(list)])),
  actions: byKey(ACTION_NAMES),
};
