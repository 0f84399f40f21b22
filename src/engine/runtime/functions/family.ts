import type { Family } from '../family';
import type { FunctionRecord } from '../records';
import { AMOUNT_FUNCTIONS } from './amounts';
import { CIPHER_FUNCTIONS } from './cipher';
import { COMPANY_FUNCTIONS } from './company';
import { GST_FUNCTIONS } from './gst';
import { CONVERSION_FUNCTIONS } from './conversions';
import { DATE_FUNCTIONS } from './dates';
import { ALLOCATED } from './allocations';
import { FIGURE_FUNCTIONS } from './figures';
import { FILE_NAME_FUNCTIONS } from './file-names';
import { LOGIC_FUNCTIONS } from './logic';
import { MASTER_FUNCTIONS } from './masters';
import { NUMBER_FUNCTIONS } from './numbers';
import { OBJECT_FUNCTIONS } from './objects';
import { QUANTITY_FUNCTIONS } from './quantities';
import { SETTING_FUNCTIONS } from './settings';
import { STOCK_FUNCTIONS } from './stock';
import { TAX_FUNCTIONS } from './taxes';
import { TEXT_FUNCTIONS } from './text';
import { TIME_FUNCTIONS } from './times';
import { VALIDATION_FUNCTIONS } from './validation';
import { WORD_FUNCTIONS } from './words';

/** The functions that depend only on their arguments, the clock and the locale. */
const VALUE_FUNCTIONS: readonly FunctionRecord[] = [
  ...CONVERSION_FUNCTIONS,
  ...LOGIC_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...WORD_FUNCTIONS,
  ...CIPHER_FUNCTIONS,
  ...FILE_NAME_FUNCTIONS,
  ...VALIDATION_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...AMOUNT_FUNCTIONS,
  ...QUANTITY_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...TIME_FUNCTIONS,
];

export const FUNCTION_FAMILIES: readonly Family[] = [
  { name: 'Values', functions: VALUE_FUNCTIONS },
  { name: 'Objects and masters', functions: [...OBJECT_FUNCTIONS, ...MASTER_FUNCTIONS] },
  {
    name: 'The company and its figures',
    functions: [
      ...COMPANY_FUNCTIONS,
      ...FIGURE_FUNCTIONS,
      ALLOCATED,
      ...STOCK_FUNCTIONS,
      ...GST_FUNCTIONS,
      ...TAX_FUNCTIONS,
    ],
  },
  { name: 'Licence, product and machine', functions: SETTING_FUNCTIONS },
];
