import * as paper from '../report/attributes/paper';
import * as pictures from '../report/images/attributes';
import { PAGE_FUNCTIONS } from '../report/pages/functions';
import type { Family } from '../runtime/family';
import { OUTPUT_ACTIONS } from './actions';
import * as documents from './attributes';
import * as data from './data/attributes';
import { MAKE_MAIL_NAME } from './mail/mail-name';
import { PRINTED_REPORT } from './printed-report';

export const OUTPUT: Family = {
  name: 'Printing and export',
  attributes: [paper, pictures, documents, data].flatMap((module) => Object.values(module)),
  functions: [...PAGE_FUNCTIONS, MAKE_MAIL_NAME, PRINTED_REPORT],
  actions: OUTPUT_ACTIONS,
};
