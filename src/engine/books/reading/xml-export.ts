import { isPrimaryType } from '../schema';
import { foreign, startOf, tallyRefusal, type DataError } from './data-error';
import { attribute, child, type Element, type ExportSink, type TextReader } from './element';
import { MAX_ELEMENTS, tooManyElements } from './limits';
import { XmlParser, type ElementHandler } from './xml-parser';

/** The elements whose children are masters and vouchers. */
const CONTAINERS = new Set(['TALLYMESSAGE', 'COLLECTION']);
const TALLY_ROOTS = new Set(['ENVELOPE', 'RESPONSE', 'BODY', 'IMPORTDATA', 'REQUESTDATA', ...CONTAINERS]);
const FOREIGN_ROOTS = new Map([
  ['HTML', 'a web page'],
  ['WORKBOOK', 'a spreadsheet'],
]);

const isTdl = ({ name }: Element): boolean => name.length === 3 && name.toUpperCase() === 'TDL';

const hasDateAndEntries = (voucher: Element): boolean =>
  !!child(voucher, 'DATE')?.text.trim() &&
  !!voucher.children?.some(({ name }) => /ENTRIES(IN|OUT)?(\.LIST)?$/i.test(name));

/** Picks the objects out of an import envelope or a reply, and keeps nothing else of it. */
class EnvelopeHandler implements ElementHandler {
  /** The depth of the object being read, or -1 between objects. */
  private depth = -1;
  /** Whether that is a voucher by its tag alone, as the line of an exported report may be too. */
  private isBare = false;
  private objects = 0;
  /** How many elements the object being read has so far. */
  private size = 0;
  private root: Element | undefined;
  /** The first element of each name outside the objects, as far as they tell what kind of file it is. */
  private readonly frame = new Map<string, Element>();

  constructor(private readonly sink: ExportSink) {}

  opened(element: Element, ancestors: readonly Element[]): void {
    if (this.depth >= 0) {
      if (++this.size > MAX_ELEMENTS) throw tooManyElements(ancestors[this.depth] ?? element);
      return;
    }
    this.size = 0;
    this.isBare = false;
    const name = element.name.toUpperCase();
    const parent = ancestors.at(-1)?.name.toUpperCase();
    if (parent === undefined) {
      this.root ??= element;
      const what = FOREIGN_ROOTS.get(name) ?? `an XML file of <${element.name}>`;
      if (isPrimaryType(name)) this.depth = 0;
      else if (!TALLY_ROOTS.has(name)) throw foreign(what, element);
    } else if (CONTAINERS.has(parent) && !ancestors.some(isTdl)) {
      this.depth = ancestors.length;
    } else if ((attribute(element, 'NAME') ?? attribute(element, 'VCHTYPE')) && isPrimaryType(name)) {
      // Replies in the older form have objects directly in the envelope.
      this.depth = ancestors.length;
    } else if (name === 'VOUCHER' && !ancestors.some(isTdl)) {
      this.depth = ancestors.length;
      this.isBare = true;
    }
  }

  closed(element: Element, ancestors: readonly Element[]): boolean {
    if (this.depth >= 0 && ancestors.length > this.depth) return false;
    const name = element.name.toUpperCase();
    const isObject = this.depth >= 0 && (element.children !== undefined || !!attribute(element, 'NAME'));
    this.depth = -1;
    if (isObject && this.isBare && !hasDateAndEntries(element)) {
      this.frame.set(name, element);
      this.sink.skipped?.('This voucher is not loaded, since it lacks a date or entries.', element);
    } else if (isObject) {
      this.objects++;
      this.sink.object(element);
    } else if (name === 'LINEERROR') throw tallyRefusal(element.text.trim(), element);
    else if (name === 'SVCURRENTCOMPANY') this.sink.company(element.text.trim(), element);
    else if (name === 'SVFROMDATE') this.sink.period?.('from', element.text.trim());
    else if (name === 'SVTODATE') this.sink.period?.('to', element.text.trim());
    else if (this.frame.size < 100 && !this.frame.has(name)) this.frame.set(name, element);
    return true;
  }

  /** Why a file that parsed completely is unusable, if it is. */
  rejection(file: string): DataError | undefined {
    const { frame } = this;
    if (this.objects > 0) return undefined;
    const at = this.root ?? startOf(file);
    const text = (name: string): string => frame.get(name)?.text.trim() ?? '';
    if (frame.has('CREATED')) return foreign("Tally's reply to an import", at);
    if (frame.has('RESPONSE')) return tallyRefusal(text('RESPONSE') || 'it gives no reason.', at);
    if (text('STATUS') === '0') return tallyRefusal(text('DATA') || 'its status is 0.', at);
    if (/^export/i.test(text('TALLYREQUEST'))) return foreign('a request to Tally', at);
    return foreign(frame.has('BODY') || frame.size <= 1 ? 'an empty envelope' : 'an exported report', at);
  }
}

export function xmlExportReader(file: string, sink: ExportSink): TextReader {
  const handler = new EnvelopeHandler(sink);
  const parser = new XmlParser(file, handler);
  return {
    write: (text) => parser.write(text),
    end() {
      parser.end();
      const rejection = handler.rejection(file);
      if (rejection) throw rejection;
    },
  };
}
