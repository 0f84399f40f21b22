/** The kinds of voucher whose forms, such as Sales Color, a program alters. */
import { VOUCHER_TYPES } from '../books/predefined';
import type { Program } from '../program/program';
import { nameKey } from '../values/names';

/** Where a form is not named for the whole of its type. */
const SHORT_NAMES = new Map([
  ['Purchase Order', 'Purc Order'],
  ['Rejections In', 'Rej In'],
  ['Rejections Out', 'Rej Out'],
  ['Memorandum', 'Memo'],
  ['Reversing Journal', 'Rev Journal'],
]);

const kindOf = (form: string): string | undefined =>
  [...VOUCHER_TYPES.keys()].find((kind) => nameKey(`${SHORT_NAMES.get(kind) ?? kind} Color`) === form);

export const isKindForm = (key: string): boolean => kindOf(key) !== undefined;

export const alteredKinds = (program: Program): string[] =>
  program.ownNames('form').flatMap(({ key, altered }) => (altered ? (kindOf(key) ?? []) : []));
