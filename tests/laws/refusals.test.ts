/** Law 7 on displayed reports: a refused or failed action changes nothing, and the screen says why. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gestures, open, settings, shown, STANDARD_REPORTS, viewOf } from './harness';
import { designs, subjectOf } from './programs';

const KEYS = `
[System: Form Keys]
    Key: Law Fail, Law Misfile, Law Backwards
[Key: Law Fail]
    Key: Alt + 1
    Action: Set: SVToDate: ##SVToDate * "x"
[Key: Law Misfile]
    Key: Alt + 4
    Action: Call: Law Misfile
[Function: Law Misfile]
    1: New Object: Ledger: "Cash"
    2: Set Value: Parent: "Nowhere"
    3: Save Target
[Key: Law Backwards]
    Use: F2 Change Period
    Key: Alt + 3
`;

/** The keys, and some of the reason. */
const REFUSED = [
  ['Alt+1', /has no meaning/],
  ['Alt+4', /Nowhere/],
  ['Alt+3 "1-3-2026" Enter "1-4-2025" Ctrl+A', /before it starts/],
];

async function check(subject, before, [keys, reason]) {
  const run = await open({ ...subject, files: { ...subject.files, 'keys.tdl': KEYS } });
  await run.pressAndWait(before.join(' '));
  const [screen, { revision }] = [await shown(run), run.session.books];
  await run.pressAndWait(keys);
  const { notice, dialog } = await viewOf(run);
  expect(notice ?? dialog?.message).toMatch(reason);
  for (let left = 3; left > 0 && (await viewOf(run)).trail.length > screen.trail.length; left--)
    await run.pressAndWait('Escape');
  expect([await shown(run), run.session.books.revision]).toEqual([screen, revision]);
}

const before = gestures(3, ['move', 'select', 'remove', 'explode']);

test.each(STANDARD_REPORTS.filter(({ report }) => report !== 'Gateway of Tally'))(
  '$title',
  async (subject) => {
    await fc.assert(
      fc.asyncProperty(before, fc.constantFrom(...REFUSED), (keys, refused) => check(subject, keys, refused)),
      settings(3),
    );
  },
);

test('a generated report', async () => {
  await fc.assert(
    fc.asyncProperty(designs, before, fc.constantFrom(...REFUSED), (design, keys, refused) =>
      check(subjectOf(design), keys, refused),
    ),
    settings(20),
  );
});
