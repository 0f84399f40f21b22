/** Answers to Export requests. */
import { attribute, type Element } from '../books/reading/element';
import { dataFormatNamed, exportData } from '../output/data/formats';
import { FORMATS } from '../output/formats';
import { openForOutput, setForOutput } from '../output/opening';
import { checkPeriod, PERIOD_KEYS } from '../report/period';
import { retryUntilReady } from '../runtime/deferred';
import { BY } from '../runtime/collections/attributes';
import { collectionNamed } from '../runtime/collections/lookup';
import type { Frame } from '../runtime/frame';
import { fetchedPaths } from '../runtime/remote/grants';
import type { Task } from '../runtime/task';
import { Scope } from '../runtime/variable';
import { Fault, Problems } from '../syntax/diagnostic';
import { parseExpression } from '../syntax/formula';
import { NOWHERE, SourceFile } from '../syntax/source';
import type { Expr } from '../syntax/tree';
import { parseValue, toText } from '../values/convert';
import { foldText, nameKey, sysName } from '../values/names';
import { dataTypeNamed, TYPE_NAMES, type DataType, type Value } from '../values/value';
import { mastersDump, vouchersDump } from './dumps';
import { textOf, type Envelope } from './envelope';
import { ObjectXmlWriter, valueXml } from './object-xml';
import { around, leaf, reply } from './replies';

const COUNTED = [
  'Company',
  'Group',
  'Ledger',
  'Cost Category',
  'Cost Centre',
  'Godown',
  'Stock Group',
  'Stock Category',
  'Stock Item',
  'Voucher Type',
  'Currency',
  'Unit',
  'Voucher',
];

const refusal = (message: string): Fault => new Fault('request-refused', message);

/** The value of a static variable or parameter. One that starts as a function does, such as `$$SysName:XML`, is worked out. */
function valueOf(element: Element, declared: DataType | undefined, frame: Frame): Value {
  const { runtime } = frame;
  const text = textOf(element);
  const expr = /^(\$\$|@@|##)\w/.test(text)
    ? parseExpression(new SourceFile('', text), runtime.program.grammar, new Problems())
    : undefined;
  if (
    expr?.kind === 'formula' &&
    !runtime.program.has('formula', expr.key) &&
    !runtime.program.isTallyDefault('formula', expr.key)
  )
    throw refusal(`Could not set '${element.name}' to '${text}', since there is no such formula`);
  if (expr) return runtime.value(expr, frame);
  const type = declared ?? dataTypeNamed(attribute(element, 'TYPE') ?? '') ?? 'string';
  const value = parseValue(text, type, { today: runtime.today() });
  if (value === undefined)
    throw refusal(`Could not set '${element.name}' to '${text}', which is not a valid ${TYPE_NAMES[type]}`);
  return value;
}

/** The context of a request: its static variables, in a scope of their own. */
export function requestFrame({ variables }: Envelope, system: Frame): Frame {
  const frame = system.copy();
  frame.scope = new Scope('report', system.scope);
  for (const element of variables.filter((each) => textOf(each))) {
    const key = nameKey(element.name);
    const template = system.variable(key)?.template ?? { name: element.name };
    frame.scope.variables.set(
      key,
      frame.runtime.newVariable({ ...template, start: valueOf(element, template.type, frame) }),
    );
  }
  // One date alone may lie beyond the books, as when a client asks what is new.
  if (PERIOD_KEYS.every((key) => frame.scope.variables.has(key))) checkPeriod(frame.runtime.period(frame));
  return frame;
}

/** The company that the request names, if that is not the one loaded. */
export function foreignCompany(frame: Frame): string | undefined {
  const variable = frame.variable('svcurrentcompany');
  const [wanted, { name }] = [toText(variable?.value), frame.runtime.books];
  if (foldText(wanted) !== foldText(name)) return wanted;
  variable?.set(name);
  return undefined;
}

function* dataReply({ id }: Envelope, frame: Frame): Task<string> {
  const written = frame.runtime.definition('report', nameKey(id));
  const wanted = toText(frame.variable('svexportformat')?.value);
  const format = dataFormatNamed(wanted || 'XML');
  const isOwn = written && !frame.runtime.program.isLibraryFile(written.range.file);
  if (!isOwn && nameKey(id) === 'listofaccounts' && format === 'xml') return mastersDump(frame);
  if (!written) throw refusal(`Could not find Report '${id}'!`);
  if (!format)
    throw refusal(
      `The export format '${wanted}' is not supported in a request. Use XML, ASCII, SDF or JSON.`,
    );
  const overrides = new Map(Array.from(frame.scope.variables, ([key, { value }]) => [key, value]));
  const report = yield* openForOutput(written, 'export', frame, overrides);
  setForOutput('svexportformat', sysName(FORMATS[format].label), report);
  const vouchers =
    format === 'xml' ? yield* retryUntilReady(frame.runtime, () => vouchersDump(report)) : undefined;
  if (vouchers) return vouchers;
  return (yield* exportData(report, format)) || (format === 'xml' ? '<ENVELOPE></ENVELOPE>\r\n' : '');
}

function companyInfo({ runtime }: Frame): string[] {
  const { books } = runtime;
  const count = (type: string): number => books.gather({ type }, () => books.period)?.length ?? 0;
  return around(
    'CMPINFO',
    COUNTED.map((type) => leaf(nameKey(type).toUpperCase(), count(type))),
  );
}

function collectionReply({ id, fetches }: Envelope, frame: Frame, isElsewhere: boolean): string {
  const { runtime } = frame;
  const found = collectionNamed(id, frame, NOWHERE);
  if (!found) throw refusal(`Could not find Collection '${id}'!`);
  const definition = runtime.definition('collection', nameKey(id));
  const paths = [...(definition ? fetchedPaths(definition, frame) : []), ...fetches];
  const writer = new ObjectXmlWriter(
    frame,
    definition?.entries(BY).map(({ key }) => key),
  );
  const objects = isElsewhere ? [] : found.objects;
  return reply(
    around(
      'COLLECTION',
      objects.flatMap((object) => writer.write(object, paths)),
    ),
    companyInfo(frame),
  );
}

function objectReply({ id, subType, fetches }: Envelope, frame: Frame): string {
  const object = frame.runtime.books.find(subType, id);
  if (!object) throw refusal(`Could not find ${subType || 'Object'} '${id}'!`);
  return reply(
    around('TALLYMESSAGE', new ObjectXmlWriter(frame).write(object, fetches.length > 0 ? fetches : ['*'])),
  );
}

function functionReply({ id, parameters }: Envelope, frame: Frame): string {
  const { runtime } = frame;
  const name = id.replace(/^\$\$/, '');
  const key = nameKey(name);
  const signature =
    runtime.program.has('function', key) || runtime.program.catalogue.functions.has(key)
      ? runtime.program.grammar.function(key)
      : undefined;
  if (!signature) throw refusal(`Could not find Function '${id}'!`);
  const missing = signature.slots.find(({ optional }, at) => !optional && at >= parameters.length);
  if (missing) throw refusal(`Function '${id}' needs its ${missing.label}`);
  const args = parameters.map((each): Expr => ({
    kind: 'literal',
    value: valueOf(each, undefined, frame),
    range: NOWHERE,
  }));
  return reply([valueXml('RESULT', runtime.value({ kind: 'call', name, key, args, range: NOWHERE }, frame))]);
}

/** Undefined means a type of request that there is none of. A refusal is thrown as a Fault. */
export function* answerExport(envelope: Envelope, frame: Frame): Task<string | undefined> {
  const elsewhere = foreignCompany(frame);
  // Tally answers a collection of a company that is not loaded with no rows, and anything else with an error.
  if (envelope.type === 'collection')
    return yield* retryUntilReady(frame.runtime, () =>
      collectionReply(envelope, frame, elsewhere !== undefined),
    );
  if (elsewhere !== undefined) throw refusal(`Could not set 'SVCurrentCompany' to '${elsewhere}'`);
  if (envelope.type === 'data') return yield* dataReply(envelope, frame);
  if (envelope.type === 'object')
    return yield* retryUntilReady(frame.runtime, () => objectReply(envelope, frame));
  return envelope.type === 'function'
    ? yield* retryUntilReady(frame.runtime, () => functionReply(envelope, frame))
    : undefined;
}
