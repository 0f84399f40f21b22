/** The worker that runs programs is built without the catalogue's help and examples. */
import path from 'node:path';
import { runnerImport } from 'vite';
import { expect, test } from 'vitest';
import { withoutHelp } from '../scripts/vite/without-help.js';
import { FAMILIES } from '../src/engine/catalogue';

test("only an attribute's line is left of the examples, since hints quote it", async () => {
  const { buildStart, ...plugin } = withoutHelp('main.ts');
  buildStart({ input: ['main.ts'] });
  const { module } = await runnerImport('./src/engine/catalogue.ts', {
    root: path.join(import.meta.dirname, '..'),
    plugins: [plugin],
  });
  // Loaders differ in the order in which they list a module's exports.
  const key = ({ name, on }) => `${name} ${on}`;
  const records = (families, kind) =>
    families.flatMap((family) => family[kind] ?? []).sort((a, b) => key(a).localeCompare(key(b)));

  expect(records(module.FAMILIES, 'attributes').map(({ example }) => example)).toEqual(
    records(FAMILIES, 'attributes').map(({ example: { tdl } }) => ({ tdl })),
  );
  const kept = [...records(module.FAMILIES, 'functions'), ...records(module.FAMILIES, 'actions')].filter(
    ({ example }) => Object.keys(example).length > 0,
  );
  expect(kept.map(({ name }) => name)).toEqual([]);
});
