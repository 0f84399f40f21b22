/** A report as the tree of named values from which XML, JSON and the record formats are written. */
import type { DataObject } from '../../books/object';
import type { Element } from '../../books/reading/element';
import { XmlParser } from '../../books/reading/xml-parser';
import { objectToXml } from '../../books/writer';
import { FORMAT, WIDTH } from '../../report/attributes/looks';
import { INVISIBLE } from '../../report/attributes/structure';
import type { Box } from '../../report/boxes/box';
import { FieldBox } from '../../report/boxes/field';
import { LineBox } from '../../report/boxes/line';
import { PartBox } from '../../report/boxes/part';
import { shownText } from '../../report/layout/text';
import { sizeOf } from '../../report/layout/units';
import type { ReportTree } from '../../report/tree';
import { OutputSize } from '../../report/output-size';
import { toText } from '../../values/convert';
import { formatValue, parseFormat, plainText } from '../../values/format';
import { isSysName } from '../../values/names';
import { isFigure, isNumber, typeOf, type DataType } from '../../values/value';
import { FULL_OBJECT, TAG_AS_NAME, XML_ATTR, XML_TAG } from './attributes';

export interface DataNode {
  /** A `method` belongs to a Full Object. */
  readonly kind: 'form' | 'part' | 'line' | 'field' | 'method';
  /** The name of its definition or method. */
  readonly name: string;
  /** Its XML Tag; blank if it has none. */
  readonly tag: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** Absent from a node that holds text. */
  readonly children?: readonly DataNode[];
  readonly text: string;
  readonly type?: DataType;
  /** A field's declared width, in characters. */
  readonly width?: number;
  /** `copy` is one of a repeated line or field, and `none` stands for a line that repeats no times. */
  readonly repeat?: 'copy' | 'none';
  /** Adds no object to JSONEx unless it has a tag. */
  readonly anonymous?: boolean;
}

/** The width of the screen, to which a field's `% Screen` refers. */
export const ROOM = 132;

/** What a box holds, in the order shown. Repeated lines are made one at a time, and not kept. */
export function* contentsOf(box: Box): Generator<Box> {
  if (box instanceof LineBox) {
    yield* box.lines.length > 0 ? box.lines : box.fields;
    yield* box.explosions;
    return;
  }
  const repetition = box instanceof PartBox ? box.repetition : undefined;
  const at = box instanceof PartBox && repetition ? box.headLines.length : 0;
  yield* box.children.slice(0, at);
  for (let index = 0; repetition && index < repetition.count; index++) yield repetition.passing(index);
  yield* box.children.slice(at);
}

export const isShown = (box: Box): boolean =>
  box instanceof FieldBox ? box.isVisible : !box.is(INVISIBLE) && !(box instanceof LineBox && box.isDropped);

/** Tally's own fields, in its own reports, have two-digit years in XML and JSON. */
const hasShortYear = ({ runtime, written, report, frame }: FieldBox): boolean =>
  [written, report.root.written].every(({ range }) => runtime.program.isLibraryFile(range.file)) &&
  /xml|json/i.test(toText(frame.variable('svexportformat')?.value));

/** As in Tally, only a field that has a Type writes a bare figure. Any other writes what it shows. */
function fieldText(field: FieldBox): Pick<DataNode, 'text' | 'type'> {
  const { value, type } = field;
  if (typeof value === 'string' && isSysName(value)) return { text: value, type: 'string' };
  const held = type && (typeOf(value) ?? type);
  if ((held === 'date' || held === 'duedate') && hasShortYear(field))
    return { text: shownText(field, value).replace(/(?<=-[A-Za-z]{3}-)\d\d(?=\d\d$)/, ''), type: held };
  if (!held || !isFigure(held)) return { text: shownText(field, value), type: held ?? 'string' };
  if (!isNumber(value)) return { text: plainText(value), type: held };
  const { decimals, zero } = parseFormat(toText(field.setting(FORMAT)));
  return { text: formatValue(value, { decimals, zero, comma: false, minus: true, unknown: [] }), type: held };
}

function methodNode({ name, attributes, children, text }: Element): DataNode {
  return {
    kind: 'method',
    name,
    tag: name,
    attributes: Object.entries(attributes).map(([key, value]) => [key, value ?? '']),
    children: children?.map(methodNode),
    text: children ? '' : text,
    repeat: name.endsWith('.LIST') ? 'copy' : undefined,
  };
}

/** The books' own writer knows how Tally spells an object, so its XML is the source for every format. */
function objectNodes(object: DataObject, box: Box, size: OutputSize): DataNode[] {
  const nodes: DataNode[] = [];
  const parser = new XmlParser('', {
    opened: () => size.add(1, box),
    closed: (element, ancestors) => ancestors.length === 0 && nodes.push(methodNode(element)) > 0,
  });
  const xml = objectToXml(box.runtime.books, object.original);
  // The prefix is bound here, since no TALLYMESSAGE need lie around the object.
  parser.write(xml.includes('<UDF:') ? xml.replace('>', ' xmlns:UDF="TallyUDF">') : xml);
  parser.end();
  return nodes;
}

function childrenOf(box: Box, size: OutputSize): DataNode[] {
  const { object } = box;
  if (object && box.is(FULL_OBJECT)) return objectNodes(object, box, size);
  if (box instanceof PartBox) size.foresee(box);
  const nodes: DataNode[] = [];
  for (const inner of contentsOf(box)) if (isShown(inner)) nodes.push(nodeOf(inner, size));
  const repetition = box instanceof PartBox ? box.repetition : undefined;
  if (repetition && !nodes.some(({ repeat }) => repeat)) {
    const line = new LineBox(box.report, repetition.part, repetition.written, box.frame);
    nodes.push({ ...headOf(line), attributes: [], text: '', children: [], repeat: 'none' });
  }
  return nodes;
}

const headOf = (box: Box): Pick<DataNode, 'kind' | 'name' | 'tag' | 'anonymous'> => ({
  kind: box.written.type as DataNode['kind'],
  name: box.written.name,
  tag: toText(box.setting(XML_TAG)).trim(),
  anonymous: !box.is(TAG_AS_NAME, true),
});

function nodeOf(box: Box, size: OutputSize): DataNode {
  const { runtime, frame } = box;
  const attributes = box.definition.entries(XML_ATTR).flatMap(({ args, range }) => {
    const [name, value] = runtime.attempt(range, () => args.map((arg) => runtime.text(arg, frame))) ?? [];
    return name ? [[name, value ?? ''] as const] : [];
  });
  const isCopy =
    box instanceof LineBox
      ? box.copy
      : box instanceof FieldBox && box.parent instanceof LineBox && box.column;
  const node: DataNode = { ...headOf(box), attributes, text: '', repeat: isCopy ? 'copy' : undefined };
  if (!(box instanceof FieldBox) || box.children.length > 0)
    return { ...node, children: childrenOf(box, size) };
  size.add(1, box);
  const width = sizeOf(box.setting(WIDTH), ROOM, 'across');
  return { ...node, width, ...runtime.attempt(box.written.range, () => fieldText(box)) };
}

/** A node for each form. */
export function dataTree({ root }: ReportTree): DataNode[] {
  const size = new OutputSize('output');
  return root.children.map((form) => nodeOf(form, size));
}

/** The tree without the lines and parts that `isNamed` denies an element of their own. Their children rise. */
export function named(nodes: readonly DataNode[], isNamed: (node: DataNode) => boolean): DataNode[] {
  return nodes.flatMap((node) => {
    const children = node.children && named(node.children, isNamed);
    if (!children) return node;
    if (node.kind === 'field' || isNamed(node)) return { ...node, children };
    return children;
  });
}

/** Neighbouring forms with the same tag share one root. */
export function joinedForms(forms: readonly DataNode[]): DataNode[] {
  const roots: DataNode[] = [];
  for (const form of forms) {
    const last = roots.at(-1);
    if (last?.tag !== form.tag) roots.push(form);
    else
      roots[roots.length - 1] = { ...last, children: [...(last.children ?? []), ...(form.children ?? [])] };
  }
  return roots;
}
