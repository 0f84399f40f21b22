/** Fills a form's template. This and all that it imports can be loaded when first needed. */
import type { Definition } from '../../program/definition';
import { resourceFile } from '../../report/resource';
import type { Frame } from '../../runtime/frame';
import { Fault } from '../../syntax/diagnostic';
import type { Range } from '../../syntax/source';
import { amongShown } from '../shown-objects';
import { TEMPLATE } from './attributes';
import { TemplateError } from './error';
import { Package } from './files/package';
import { FormData, type TokenUse } from './form-data';
import {
  fillTemplate,
  hasGuessedEncoding,
  openTemplate,
  workbookUpdate,
  type TemplateFormat,
  type Opened,
} from './formats';

export interface FilledTemplate {
  readonly bytes: Uint8Array;
  /** Without its dot. */
  readonly extension: string;
  readonly mediaType: string;
}

interface Description {
  /** The Resource Type that names it. */
  readonly type: string;
  readonly what: string;
  /** The usual one first, then any other that a template passes on to its output. */
  readonly extensions: readonly [string, ...string[]];
  readonly mediaType: string;
  /** The same application's other format, which is also accepted when the type names it. */
  readonly sibling?: TemplateFormat;
}

const [OFFICE, OASIS] = [
  'application/vnd.openxmlformats-officedocument',
  'application/vnd.oasis.opendocument',
];

const FORMATS: Record<TemplateFormat, Description> = {
  wordxml: {
    type: 'Word XML',
    what: 'Word XML',
    extensions: ['xml'],
    mediaType: 'application/msword',
    sibling: 'docx',
  },
  docx: {
    type: 'MS Word',
    what: 'a .docx file',
    extensions: ['docx', 'docm', 'dotx'],
    mediaType: `${OFFICE}.wordprocessingml.document`,
    sibling: 'wordxml',
  },
  excelxml: {
    type: 'Excel XML',
    what: 'Excel 2003 XML',
    extensions: ['xls'],
    mediaType: 'application/vnd.ms-excel',
    sibling: 'xlsx',
  },
  xlsx: {
    type: 'MS Excel',
    what: 'an .xlsx file',
    extensions: ['xlsx', 'xlsm', 'xltx'],
    mediaType: `${OFFICE}.spreadsheetml.sheet`,
    sibling: 'excelxml',
  },
  odt: {
    type: 'ODT',
    what: 'OpenDocument text',
    extensions: ['odt', 'fodt', 'ott'],
    mediaType: `${OASIS}.text`,
  },
  ods: {
    type: 'ODS',
    what: 'an OpenDocument spreadsheet',
    extensions: ['ods', 'fods', 'ots'],
    mediaType: `${OASIS}.spreadsheet`,
  },
  xml: { type: 'XML', what: 'plain XML', extensions: ['xml'], mediaType: 'application/xml' },
  json: { type: 'JSON', what: 'JSON', extensions: ['json'], mediaType: 'application/json' },
};

const isFormat = (key: string): key is TemplateFormat => Object.hasOwn(FORMATS, key);
const OTHER_NAMES = new Map<string, TemplateFormat>([
  ['msword', 'docx'],
  ['word', 'docx'],
  ['msexcel', 'xlsx'],
  ['excel', 'xlsx'],
]);

/** Adds the file's name and the position of its Source attribute to an error in the file. */
function naming<T>(subject: string, range: Range, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw new Fault(error.code, `${subject} ${error.message}`, range, error.hint);
  }
}

const listed = (uses: readonly TokenUse[]): string =>
  uses.map(({ name, places }) => `$${name} (${[...places].slice(0, 3).join('; ')})`).join(', ');

/** A form's template, found and checked, and ready to be filled once. */
export class FormTemplate {
  readonly path: string;
  readonly data: FormData;
  readonly bytes: Uint8Array;
  private readonly range: Range;
  private readonly opened: Opened;

  /** `most` limits the objects of each repeat. It throws a Fault if the template cannot be had. */
  constructor(form: Definition, frame: Frame, most?: number) {
    const { runtime } = frame;
    const name = form.arg(TEMPLATE);
    const resource = runtime.optional('resource', name, frame);
    const file = resource && resourceFile(resource, frame);
    if (!file) {
      const lack = resource ? 'has no Source' : 'is not defined';
      throw new Fault('template-missing', `Resource "${runtime.text(name, frame)}" ${lack}.`, name?.range);
    }
    const { found, range, type } = file;
    if (!found)
      throw new Fault(
        'template-missing',
        `The template "${file.written}" is not in the project.`,
        range,
        'Add the file, or correct the Source.',
      );
    this.path = found.path;
    this.bytes = found.bytes;
    this.range = range;
    this.data = new FormData(form, frame, range, most);
    this.opened = this.named(() => this.open(found.bytes, type));
  }

  get description(): Description {
    return FORMATS[this.opened.format];
  }

  fill(existing?: Uint8Array): FilledTemplate {
    const { opened, data, path, description } = this;
    let bytes: Uint8Array;
    if (opened.format === 'xlsx' && existing?.length) {
      const update = this.named(() => workbookUpdate(opened.file, data));
      bytes = naming('The existing output file', this.range, () => update(existing));
    } else {
      bytes = this.named(() => fillTemplate(opened, data));
    }
    this.warnOfUnknownTokens();
    this.warnOfMixedSides();
    const isFlat = description.type.startsWith('OD') && !(opened.file instanceof Package);
    const own = description.extensions.find((extension) => path.toLowerCase().endsWith(`.${extension}`));
    const extension = isFlat ? `f${opened.format}` : (own ?? description.extensions[0]);
    return { bytes, extension, mediaType: description.mediaType };
  }

  private named<T>(work: () => T): T {
    return naming(`The template "${this.path}"`, this.range, work);
  }

  /** Without a Resource Type, the content decides. */
  private open(bytes: Uint8Array, type: string): Opened {
    const declared = isFormat(type) ? type : OTHER_NAMES.get(type);
    const opened = openTemplate(bytes, declared);
    if (hasGuessedEncoding(bytes)) {
      const message = `The template "${this.path}" is not UTF-8, and was read as Windows-1252.`;
      this.data.warn('template-encoding', message, 'If its letters come out wrong, save it as UTF-8.');
    }
    if (!type || declared === opened.format) return opened;
    const actual = FORMATS[opened.format];
    const claim = declared ? `is ${FORMATS[declared].type}` : 'is not that of a template';
    const [cause, hint] = [
      `is ${actual.what}, but its Resource Type ${claim}.`,
      `Write "Resource Type: ${actual.type}".`,
    ];
    if (!declared || declared !== actual.sibling) throw new TemplateError('template-wrong-type', cause, hint);
    this.data.warn('template-wrong-type', `The template "${this.path}" ${cause}`, hint);
    return opened;
  }

  /** A token that gives both Dr and Cr is taken to show the side of the figures beside it. */
  private warnOfMixedSides(): void {
    const uses = [...this.data.uses.values()];
    if (uses.some(({ namedSides }) => namedSides.size > 1)) return;
    const mixed = uses.filter(({ sides }) => sides.size > 1);
    if (mixed.length === 0) return;
    this.data.warn(
      'template-mixed-sides',
      `In the template "${this.path}", ${listed(mixed)} repeats both debits and credits and shows neither side, so a sum of them is not their net.`,
      'Map it through $$SignedAmount or $$AsSignedQty, or add a token that gives Dr or Cr.',
    );
  }

  private warnOfUnknownTokens(): void {
    const unknown = [...this.data.uses.values()].filter(({ isUnknown }) => isUnknown);
    if (unknown.length === 0) return;
    this.data.warn(
      'template-unknown-token',
      `In the template "${this.path}", nothing gives a value to ${listed(unknown)}.`,
      'Such a token is left as it is. Give it a Map line, or name a method of the current object.',
    );
  }
}

/** `existing` is the output file, if there is one already. An .xlsx template then only writes its values into it. */
export const fillForm = (form: Definition, frame: Frame, existing?: Uint8Array): FilledTemplate =>
  amongShown(frame, (shown) => new FormTemplate(form, shown).fill(existing));
