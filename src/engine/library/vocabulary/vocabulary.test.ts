import { expect, test } from 'vitest';
import { KNOWN_NAMES } from './known-names';
import { TALLY_VOCABULARY } from './vocabulary';

const { attributes, actions } = TALLY_VOCABULARY;
const { functions, defaults } = KNOWN_NAMES;

test('attributes are found by type and key, aliases included and modifiers left out', () => {
  expect(attributes.get('field').get('setas')).toBe('Set as');
  expect(attributes.get('ruleset').has('aggrrule')).toBe(true);
  expect(attributes.get('menu').has('keyitem')).toBe(true);
  expect(attributes.get('field').has('use')).toBe(false);
});

test('functions carry their arity', () => {
  expect(functions.get('line')).toEqual({ name: 'Line', min: 0, max: 0 });
  expect(functions.get('string')).toEqual({ name: 'String', min: 1, max: 2 });
  expect(functions.get('sprintf')).toEqual({ name: 'Sprintf', min: 1, max: Infinity });
});

test('actions and default definitions are found by key', () => {
  expect(actions.get('createtarget')).toBe('Create Target');
  expect(defaults.get('report').has('daybook')).toBe(true);
  expect(defaults.get('formula').has('locquit')).toBe(true);
});

test('no entry is empty or has run into its neighbour', () => {
  const spelled = [
    ...[...attributes.values()].flatMap((names) => [...names.values()]),
    ...[...functions.values()].map(({ name }) => name),
    ...actions.values(),
  ];
  expect(spelled.filter((name) => !/^\w[\w ]*$/.test(name))).toEqual([]);
});
