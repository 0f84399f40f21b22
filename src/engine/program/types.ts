import { nameKey } from '../values/names';

const SPELLINGS = {
  menu: ['Menu'],
  report: ['Report'],
  form: ['Form'],
  part: ['Part'],
  line: ['Line'],
  field: ['Field'],
  button: ['Button', 'Key'],
  querybox: ['QueryBox'],
  collection: ['Collection', 'Table'],
  object: ['Object'],
  variable: ['Variable'],
  ruleset: ['Rule Set'],
  nameset: ['Name Set'],
  style: ['Style'],
  border: ['Border'],
  color: ['Color', 'Colour'],
  resource: ['Resource'],
  function: ['Function'],
  progressbar: ['Progress Bar'],
  keyvaluemap: ['Key Value Map'],
  objectmap: ['Object Map'],
  importfile: ['Import File'],
  importobject: ['Import Object'],
  cominterface: ['COM Interface'],
} as const;

export type DefinitionType = keyof typeof SPELLINGS;

export const DEFINITION_TYPES = Object.keys(SPELLINGS) as DefinitionType[];

const BY_KEY = new Map(
  DEFINITION_TYPES.flatMap((type) => SPELLINGS[type].map((name) => [nameKey(name), type] as const)),
);

/** The type that a name key stands for. A plural is accepted too, as in `Local: Fields`. */
export function definitionType(key: string): DefinitionType | undefined {
  return BY_KEY.get(key) ?? BY_KEY.get(key.replace(/s$/, ''));
}

/** What a name can stand for: a definition, or a system formula. */
export type NameType = DefinitionType | 'formula';

export const typeName = (type: NameType): string => (type === 'formula' ? 'Formula' : SPELLINGS[type][0]);
