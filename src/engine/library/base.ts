import type { LibraryFile } from '../program/library';
import borders from './base/borders.tdl?raw';
import colours from './base/colours.tdl?raw';
import exchange from './base/exchange.tdl?raw';
import fields from './base/fields.tdl?raw';
import formulas from './base/formulas.tdl?raw';
import keys from './base/keys.tdl?raw';
import output from './base/output.tdl?raw';
import prompts from './base/prompts.tdl?raw';
import protocol from './base/protocol.tdl?raw';
import screens from './base/screens.tdl?raw';
import settings from './base/settings.tdl?raw';
import styles from './base/styles.tdl?raw';
import variables from './base/variables.tdl?raw';
import widths from './base/widths.tdl?raw';

const FILES = {
  styles,
  borders,
  colours,
  widths,
  variables,
  formulas,
  fields,
  prompts,
  keys,
  screens,
  settings,
  protocol,
  output,
  exchange,
};

/** The definitions that every program can rely on, loaded before its own files. */
export const BASE_FILES: readonly LibraryFile[] = Object.entries(FILES).map(([name, text]) => ({
  path: `library/${name}.tdl`,
  text,
}));
