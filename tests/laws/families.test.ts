/** A library whose families are fetched on demand shows what the whole library shows, after the same keys. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { demoBooks, WHOLE_LIBRARY } from '../../src/engine';
import { Download } from '../../src/engine/program/download';
import { Library } from '../../src/engine/program/library';
import { LibraryIndex } from '../../src/engine/program/library-index';
import { unprefixedNames } from '../../src/engine/program/library-names';
import { printScreen } from '../../src/engine/session/output';
import { start } from '../project';
import { EXAMPLES, gestures, settings, shown, STANDARD_REPORTS } from './harness';

const [CORE, ...OTHERS] = WHOLE_LIBRARY.index.families();
const UNPREFIXED = unprefixedNames(OTHERS.flatMap(({ files }) => files.get().map(({ text }) => text)));

function onDemand(load = async (download) => download.get()) {
  const later = (download) => new Download(() => load(download));
  const others = OTHERS.map(({ names, files }) => ({ names, files: later(files) }));
  const known = later(WHOLE_LIBRARY.known);
  const index = new LibraryIndex(CORE, later(Download.of(others)), UNPREFIXED);
  const fetched = () => [
    ...(index.others.present ? ['index'] : []),
    ...others.flatMap(({ files }) => files.present?.[0].path.split('/')[2] ?? []),
    ...(known.present ? ['names'] : []),
  ];
  return { library: new Library(WHOLE_LIBRARY.catalogue, index, known), fetched };
}

async function opened({ files, report }, library, vouchers = 20) {
  const run = start(files, { library, books: demoBooks(vouchers), sources: [] });
  await run.session.loadWhenReady(Object.keys(files).filter((name) => name.endsWith('.tdl')));
  run.session.open(report);
  await run.session.whole(run.view);
  return run;
}

async function compare(subject, keys) {
  const [whole, lazy] = [await opened(subject, WHOLE_LIBRARY), await opened(subject, onDemand().library)];
  for (const each of ['', ...keys]) {
    for (const run of [whole, lazy]) await run.pressAndWait(each);
    expect(await shown(lazy), each).toEqual(await shown(whole));
  }
  expect(lazy.problems()).toEqual(whole.problems());
}

test.for(STANDARD_REPORTS)('$title', (subject) =>
  fc.assert(
    fc.asyncProperty(gestures(2), (keys) => compare(subject, ['Down Enter', 'Enter', ...keys])),
    settings(1),
  ),
);

test.for(['K Enter', 'B', 'D T Enter Enter', 'D A L "Cash" Enter'])('the keys %s from the Gateway', (keys) =>
  compare({ files: {}, report: 'Gateway of Tally' }, [keys]),
);

test('a program that alters a standard screen opens on it', async () => {
  const files = { 'a.tdl': '[#Field: DSP VchType]\nSet As: "Mine"' };
  await compare({ files }, []);
  expect((await shown(await opened({ files }, onDemand().library))).lines.join()).toContain('Mine');
});

test('a program that names what Tally has and we lack is warned of it', () =>
  compare(
    {
      files: {
        'a.tdl':
          '[#Part: VAT Details]\n[Field: A]\nSet As: @@ExciseDutyRate + $$DLLFunction:1\n[Field: DSP VchType]',
      },
    },
    [],
  ));

/** Sources that each need another part of the library, or leave off needing one. */
const EDITS = [
  'Set As: "plain"',
  'Set As: $$Mine\n[Function: Mine]\nReturns: String\n1: Return: "called"',
  'Use: EXPINV SubTitle\nSet As: "library field"',
  'Use: EXPINV SubTitle\n[Field: EXPINV SubTitle]\nSet As: "own field"',
  'Set As: @@StdHasLines\n[System: Formula]\nStdHasLines: "own formula"',
  'Set As: $$NumItems:StdGroups\n[Collection: Std Groups]\nList Name: "a"',
  'Set As: $$NumItems:StdGroups',
  'Set As: $$DLLFunction:1',
].map(
  (field) =>
    `[Report: A]\n[Form: A]\nParts: A\n[Part: A]\nLines: A\n[Line: A]\nFields: A\n[Field: A]\n${field}`,
);

test('an edit shows the same, whatever it needs that has not come', async () => {
  for (const [at, before] of EDITS.entries())
    for (const after of [EDITS.at(at - 1), EDITS[(at + 1) % EDITS.length]]) {
      const runs = [];
      for (const library of [WHOLE_LIBRARY, onDemand().library]) {
        const run = await opened({ files: { 'a.tdl': before } }, library, 1);
        run.project.write('a.tdl', new TextEncoder().encode(after));
        await run.session.loadWhenReady(['a.tdl']);
        runs.push([await shown(run), run.problems()]);
      }
      expect(runs[1], `${before}\n\n${after}`).toEqual(runs[0]);
    }
});

test('a print comes at the first asking, though its report has not been fetched', async () => {
  const files = { 'a.tdl': '[Report: Mine]\n[Form: Mine]\nParts: Empty\nPrint: Printed Invoice' };
  const { session } = await opened({ files }, onDemand().library);
  const shows = vi.fn();
  printScreen(session, 'preview', {}, shows);
  await session.idle();
  expect(shows).toHaveBeenCalledOnce();
});

test('a program that uses no standard screen fetches no family', async () => {
  const { library, fetched } = onDemand();
  const run = await opened(
    EXAMPLES.find(({ title }) => title === 'sales-overview'),
    library,
  );
  await run.pressAndWait('Down');
  expect(fetched()).toEqual([]);
  run.session.open('Day Book');
  await shown(run);
  expect(fetched()).toContain('registers');
  expect(fetched()).not.toContain('invoice');
});

test('a family that cannot be fetched is an error, and the last program goes on', async () => {
  const { library } = onDemand(() => Promise.reject(new Error('offline')));
  const run = start(
    { 'a.tdl': '[Report: Mine]\nUse: Day Book' },
    { library, books: demoBooks(1), sources: [] },
  );
  expect(await run.session.loadWhenReady(['a.tdl'])).toBe(false);
  expect(run.problems()).toEqual([expect.stringMatching(/error library-unavailable: .*offline/)]);
  expect(run.session.evaluate('1 + 1')).toBe('2');
});
