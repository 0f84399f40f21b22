/** The pages of docs/reference, as Markdown. `npm run reference` writes them. */
import {
  DEFINITION_TYPES,
  FAMILIES,
  MODIFIERS,
  type Attribute,
  type Family,
  type Signature,
  WHOLE_LIBRARY,
} from '../engine/entry/language';
import { typeName } from '../engine/entry/source';
import { Analysis } from './analysis';
import { actionHelp, attributeHelp, functionHelp, MODIFIER_HELP, TYPE_HELP, type Help } from './help';
import { memberType } from './hover';

type Page = readonly [file: string, title: string, about: string, body: readonly string[]];

const NOTICE =
  '<!-- Generated from the catalogue by `npm run reference`. Change the records, not this page. -->';

const EXAMPLES = `Every example runs as a test, and the comments above it say what it must do. In them a comma parts
cells and a slash parts lines. The cursor's cell is in brackets, and a selected line starts with a star. Sizes are in
characters and lines on the screen, and in points on paper.

An example runs on the demo company unless it has its own. It may use two reports, Example and Other, each of which has
one form, part, line and field of the same name. That field shows the name. The button Other has the key F6, and logs
"Other". The report uses the definition Example that an attribute's example starts with: it repeats over a collection
and shows \`$Name\`, has a button, and so on.`;

const code = (text: string): string => `\`${text}\``;
const prose = (text: string): string => text.replace(/[$*<_[\\]/g, '\\$&');
const listed = (names: readonly string[]): string => names.map(code).join(', ');
const sorted = <T extends { name: string }>(records: Iterable<T>): T[] =>
  [...new Set(records)].sort((a, b) => a.name.localeCompare(b.name, 'en'));

function entry(
  title: string,
  { code: usage, text = '', example, files = {} }: Help,
  notes: readonly string[] = [],
): string[] {
  return [
    `### ${prose(title)}`,
    code(usage),
    [prose(text), ...notes].join(' '),
    ...(example ? [`\`\`\`tdl\n${example}\n\`\`\``] : []),
    ...Object.entries(files).flatMap(([name, content]) => [
      `${prose(name)}:`,
      `\`\`\`text\n${content}\n\`\`\``,
    ]),
  ];
}

const notesOn = ({ aliases = [], slots }: Signature, prefix = ''): string[] => [
  ...slots.flatMap(({ label, keywords }) => (keywords ? `The ${label} is one of ${listed(keywords)}.` : [])),
  ...(aliases.length > 0 ? [`Also written ${listed(aliases.map((alias) => prefix + alias))}.`] : []),
];

const attributeEntry = (record: Attribute): string[] =>
  entry(record.name, attributeHelp(record), [
    ...((record.holds ?? 'last') === 'last' ? [] : ['Each line adds to those before it.']),
    ...notesOn(record),
  ]);

function byFamily<T extends Signature>(
  recordsOf: (family: Family) => readonly T[] | undefined,
  describe: (record: T) => string[],
): string[] {
  return [...new Set(FAMILIES.map(({ name }) => name))].flatMap((name) => {
    const records = sorted(
      FAMILIES.filter((family) => family.name === name).flatMap((family) => recordsOf(family) ?? []),
    );
    return records.length > 0 ? [`## ${name}`, ...records.flatMap(describe)] : [];
  });
}

function typePages({ catalogue }: Analysis): Page[] {
  return DEFINITION_TYPES.flatMap((type): Page[] => {
    const records = sorted(catalogue.attributes.get(type)?.values() ?? []).filter(
      (record) => !MODIFIERS.includes(record),
    );
    const file = `${typeName(type).toLowerCase().replaceAll(' ', '-')}.md`;
    return records.length > 0
      ? [[file, typeName(type), TYPE_HELP[type], ['## Attributes', ...records.flatMap(attributeEntry)]]]
      : [];
  });
}

function methods({ schema }: Analysis): string[] {
  return sorted(schema.values()).flatMap(({ name, members }) => {
    const typeOf = (member: (typeof members)[number]): string => memberType(member) ?? 'Other';
    const rows = [...new Set(members.map(typeOf))].sort().map((type) => {
      const names = sorted(members.filter((member) => typeOf(member) === type)).map((member) => member.name);
      return `| ${type} | ${listed(names)} |`;
    });
    return rows.length > 0 ? [`## ${name}`, ['| Type | Methods |', '| --- | --- |', ...rows].join('\n')] : [];
  });
}

function library({ program }: Analysis): string[] {
  const groups = [
    ...DEFINITION_TYPES.map((type) => [typeName(type), type, program.names(type)] as const),
    ['Formula', 'formula', program.formulaNames()] as const,
  ];
  return groups.flatMap(([title, type, all]) => {
    const names = sorted<{ name: string }>(all).map(
      ({ name }) => code(name) + (program.isTallyDefault(type, name) ? '' : '†'),
    );
    return names.length > 0 ? [`## ${title}`, names.join(', ')] : [];
  });
}

/** The text of each page, by file name. */
export function referencePages(): Map<string, string> {
  const analysis = new Analysis(WHOLE_LIBRARY, []);
  const modifiers = [
    ...MODIFIERS.flatMap(attributeEntry),
    ...Object.entries(MODIFIER_HELP).flatMap(([name, help]) => entry(name, help)),
  ];
  const functions = byFamily(
    (family) => family.functions,
    (record) => entry(`$$${record.name}`, functionHelp(record), notesOn(record, '$$')),
  );
  const actions = byFamily(
    (family) => family.actions,
    (record) => entry(record.name, actionHelp(record), notesOn(record)),
  );
  const sources = sorted(analysis.catalogue.dataSources.values()).map(({ name }) => name);
  const pages: Page[] = [
    ...typePages(analysis).map((page): Page =>
      page[0] === 'collection.md'
        ? [page[0], page[1], page[2], [`Its Data Source may be ${listed(sources)}.`, ...page[3]]]
        : page,
    ),
    [
      'modifiers.md',
      'Modifiers',
      'The lines that build one definition out of others.',
      ['## Attributes', ...modifiers],
    ],
    [
      'functions.md',
      'Functions',
      'The built-in functions. An example starts with the formula of the field Example, or with a function.',
      functions,
    ],
    [
      'actions.md',
      'Actions',
      'What buttons, menu items, events and the statements of a function can do.',
      actions,
    ],
    [
      'methods.md',
      'Methods',
      'What the objects of every company have. A loaded export may add more.',
      methods(analysis),
    ],
    [
      'library.md',
      'Library',
      'The definitions that every program can use. Tally is not known to have those marked †.',
      library(analysis),
    ],
  ];
  const index: Page = [
    'README.md',
    'Reference',
    'Everything that TDL Studio runs. In a usage line, square brackets mark what may be left out, and … what may be repeated.',
    [
      EXAMPLES,
      [
        '| Page | Holds |',
        '| --- | --- |',
        ...pages.map(([file, title, about]) => `| [${title}](${file}) | ${about} |`),
      ].join('\n'),
    ],
  ];
  return new Map(
    [index, ...pages].map(([file, title, about, body]) => [
      file,
      `${[NOTICE, `# ${title}`, about, ...body].join('\n\n')}\n`,
    ]),
  );
}
