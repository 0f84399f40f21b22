/** Trees, definitions and the catalogue, for tools that read a program without running it. */
export { isPrimaryType, isSubCollection, kindNamed } from '../books/schema';
export { usualType } from '../books/schema/method-types';
export { CATALOGUE, FAMILIES } from '../catalogue';
export { WHOLE_LIBRARY } from '../session/libraries';
export {
  LOCAL,
  MODIFIERS,
  OPTION,
  STATEMENT,
  SWITCH,
  type Attribute,
  type Entry,
  type Statement,
} from '../program/attribute';
export { check } from '../program/check';
export type { Definition } from '../program/definition';
export type { Download } from '../program/download';
export type { Library } from '../program/library';
export { attributeSource, labelled, type Example } from '../program/example';
export { Program } from '../program/program';
export { StatementReader, type Reading } from '../program/statements';
export { didYouMean } from '../program/suggest';
export { DEFINITION_TYPES, definitionType, type DefinitionType, type NameType } from '../program/types';
export { Locals } from '../program/variants';
export * as looks from '../report/attributes/looks';
export { BORDER, FORMAT, STYLE, WIDTH } from '../report/attributes/looks';
export * as structure from '../report/attributes/structure';
export {
  FIELD_TYPE,
  FIELDS,
  FORMS,
  INFO,
  INVISIBLE,
  REPEAT_LINE,
  RIGHT_FIELDS,
  SET_AS,
  TITLE,
  TOTAL,
} from '../report/attributes/structure';
export * as collectionAttributes from '../runtime/collections/attributes';
export { DATA_SOURCE, WALK } from '../runtime/collections/attributes';
export { DECLARATION } from '../runtime/declarations';
export type { Family } from '../runtime/family';
export type { ActionRecord, FunctionRecord } from '../runtime/records';
export type { Grammar } from '../syntax/formula';
export { codeOf, JOIN } from '../syntax/lexical';
export { outline, outlineOf, type Block, type BodyLine, type PlacedName } from '../syntax/outline';
export {
  action,
  condition,
  formula,
  list,
  named,
  optional,
  verbatim,
  word,
  type Signature,
  type Slot,
} from '../syntax/slots';
export { children, constantText, itemsOf, type Expr, type Name, type Path } from '../syntax/tree';
export { FORMAT_KEYWORDS } from '../values/format-keywords';
export { TYPE_NAMES, type DataType } from '../values/value';
