/** Keeps docs/compatibility.md in step with the catalogue. To rewrite it: npx vitest run tests/compatibility.test.ts -u */
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { CATALOGUE, FAMILIES } from '../src/engine/catalogue';
import { KNOWN_NAMES } from '../src/engine/library/vocabulary/known-names';
import { DEFINITION_TYPES, typeName } from '../src/engine/program/types';

const PAGE = path.join(import.meta.dirname, '../docs/compatibility.md');

const sorted = (names) => [...new Set(names)].sort((a, b) => a.localeCompare(b, 'en'));
const listed = (names, prefix = '') =>
  sorted(names)
    .map((name) => `\`${prefix}${name}\``)
    .join(', ');
const namesOf = (records = []) => records.map(({ name }) => name);
const item = (label, names, prefix) => (names.length > 0 ? [`- **${label}:** ${listed(names, prefix)}`] : []);
const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const attributes = FAMILIES.flatMap((family) => family.attributes ?? []);
const inert = attributes.filter((each) => each.inert);

const inertActions = FAMILIES.flatMap(({ actions = [] }) => actions.filter((each) => each.inert));

const constants = FAMILIES.flatMap(({ functions = [] }) => functions.filter((each) => each.constant));

/** What Tally knows by a name that we have no record of. */
const missing = (known, records) =>
  [...known].flatMap(([key, each]) => (records.has(key) ? [] : (each.name ?? each)));
const { vocabulary } = CATALOGUE;
const unsupported = {
  functions: missing(KNOWN_NAMES.functions, CATALOGUE.functions),
  actions: missing(vocabulary.actions, CATALOGUE.actions),
  attributes: DEFINITION_TYPES.map((type) => [
    typeName(type),
    missing(vocabulary.attributes.get(type) ?? [], CATALOGUE.attributes.get(type)).filter(
      (name) => name !== 'Local Formula',
    ),
  ]),
};

function running({ name, attributes = [], functions, actions, dataSources }) {
  const byType = DEFINITION_TYPES.flatMap((type) =>
    item(typeName(type), namesOf(attributes.filter(({ on, inert }) => on.includes(type) && !inert))),
  );
  return [
    `### ${name}`,
    [
      ...(name === 'Modifiers'
        ? item('Attributes', [...namesOf(attributes), 'Add', 'Delete', 'Replace', 'Local Formula'])
        : byType),
      ...item('Functions', namesOf(functions?.filter((each) => !each.constant)), '$$'),
      ...item('Actions', namesOf(actions?.filter((each) => !each.inert))),
      ...item('Data sources', namesOf(dataSources)),
    ].join('\n'),
  ];
}

function page() {
  const count = (kind) => FAMILIES.flatMap((family) => family[kind] ?? []).length;
  return [
    '# Compatibility',
    `Which of the names of TallyPrime 6.0 run here. This page is generated from the catalogue: rewrite it with
\`npx vitest run tests/compatibility.test.ts -u\`. [The library](library.md) covers Tally's default definitions.`,
    table(
      ['', 'Run', 'Accepted without effect, or constant', 'Unsupported names, aliases included'],
      [
        [
          'Attributes',
          attributes.length - inert.length,
          inert.length,
          unsupported.attributes.flatMap(([, names]) => names).length,
        ],
        ['Functions', count('functions') - constants.length, constants.length, unsupported.functions.length],
        ['Actions', count('actions') - inertActions.length, inertActions.length, unsupported.actions.length],
      ],
    ),
    '## What runs',
    'Each is listed under one name, and its aliases work too.',
    ...FAMILIES.flatMap(running),
    '## Accepted without effect',
    table(
      ['Name', 'Of', 'Why'],
      [...inert, ...inertActions].map((each) => [
        `\`${each.name}\``,
        each.on?.map(typeName).join(', ') ?? 'An action',
        each.inert,
      ]),
    ),
    '## Constant here',
    table(
      ['Name', 'Why'],
      constants.map((each) => [`\`$$${each.name}\``, each.constant]),
    ),
    '## Unsupported',
    `These parse, and get an \`unsupported-*\` warning at their place. An attribute or action then does nothing, a
function gives an empty value, and the rest of the program runs.`,
    '### Attributes',
    unsupported.attributes.flatMap(([type, names]) => item(type, names)).join('\n'),
    '### Functions',
    listed(unsupported.functions, '$$'),
    '### Actions',
    listed(unsupported.actions),
  ].join('\n\n');
}

test('the compatibility page is up to date', async () => {
  const text = await format(page(), { ...(await resolveConfig(PAGE)), filepath: PAGE });
  await expect(text).toMatchFileSnapshot(PAGE);
});
