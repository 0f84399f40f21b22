/** Law 2: every export, the print and the API hold the lines, columns and figures of the screen. */
import { read } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runReport } from '../../src/api';
import { decodeText, demoBooks, toCsv } from '../../src/engine';
import { EACH_OBJECT, PRINTED_REPORTS } from '../../src/engine/output/attributes';
import { hasTemplate } from '../../src/engine/output/templates/attributes';
import { exportScreen, printScreen } from '../../src/engine/session/output';
import { INVISIBLE } from '../../src/engine/report/attributes/structure';
import { nameKey } from '../../src/engine/values/names';
import { toFloat } from '../../src/engine/values/decimal';
import { figureOf } from '../../src/engine/values/figure';
import { plainText } from '../../src/engine/values/format';
import { gestures, linesOf, open, settings, SUBJECTS, viewOf } from './harness';
import { designs, subjectOf } from './programs';

async function exported({ session }, format) {
  let files;
  exportScreen(session, { format, plain: true }, (written) => (files = written));
  await session.idle();
  return files?.[0].bytes;
}

async function printed({ session }) {
  let pages;
  printScreen(
    session,
    'print',
    {},
    (printout) => (pages = printout.papers.map((_, at) => printout.page(at))),
  );
  await session.idle();
  return pages.flatMap(({ marks }) => marks.flatMap(({ text }) => text ?? []));
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescaped = (text) =>
  text
    .replace(/&#4; /g, '')
    .replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCharCode(code));
const found = (text, pattern) => Array.from(text.matchAll(pattern), ([, inner]) => unescaped(inner));
const wordsOf = (texts) => texts.flatMap((text) => text.split(/\s+/)).filter(Boolean);
const leavesOf = (json) => (typeof json === 'object' ? Object.values(json).flatMap(leavesOf) : [json]);

/**
 * A text as any data format may write it: a figure has no grouping, sign or side, a rate no unit, a date no
 * century, a prompt no colon, and a total no label.
 */
function essence(text) {
  if (typeof text === 'boolean') return text ? 'Yes' : 'No';
  const plain = String(text)
    .replace(/^\x04 /, '')
    .replace(/\s/g, '')
    .replace(/:$|\(filtered\)$/, '')
    .replace(/(?<=\.\d\d)\/\D+$/, '')
    .replace(/(?<=-[A-Z][a-z]{2}-)20(?=\d\d$)/, '');
  const [, figure, unit] = /^(?:₹|-|\(-\))*([\d,]+(?:\.\d+)?)(?:%|Dr|Cr)?(\D*)$/.exec(plain) ?? [];
  const number = Number(figure?.replaceAll(',', ''));
  return figure === undefined ? plain : number === 0 ? '' : `${number}${unit}`;
}

const essences = (texts) => texts.map(essence).filter(Boolean);

/** What is left of `all` once each of `some` is taken out. */
function without(all, some) {
  const counts = new Map();
  for (const each of some) counts.set(each, (counts.get(each) ?? 0) + 1);
  return all.filter((each) => counts.set(each, (counts.get(each) ?? 0) - 1).get(each) < 0);
}

/** The lines of a screen, without those that the library hides under a condition that has this word in it. */
function linesUnless(word, { session }, { content }) {
  const { program } = session.internals.stack.runtime;
  const hides = (type, name) =>
    JSON.stringify(program.definition(type, nameKey(name))?.arg(INVISIBLE) ?? '').includes(word);
  const within = (box) => {
    if (box.kind && hides(box.kind, box.name)) return [];
    if (box.kind === 'line') return [box];
    const { leading = [], trailing = [], head = [], body, foot = [] } = box.content;
    return [...leading, ...trailing, ...head, ...(body?.rows ?? []), ...foot].flatMap(within);
  };
  return content.forms.flatMap(within);
}

/** Data formats write a voucher's number after its amounts. */
const withNumberLast = ({ name, cells }) => ({
  cells:
    name === 'DSP VchDetail'
      ? cells.toSorted((a, b) => (a.name === 'DSP VchNumber') - (b.name === 'DSP VchNumber'))
      : cells,
});

const textsOf = (lines) => lines.flatMap(({ cells }) => cells.map(({ text }) => text));

/** What a document must say of its hidden lines, if it has any. */
function notesOf({ content: { filter, removed } }) {
  const said = [
    filter?.statement,
    removed && `${removed.toLocaleString('en-IN')} line${removed > 1 ? 's' : ''} removed`,
  ].filter(Boolean);
  return said.length > 0 ? [said.join('; ')] : [];
}

const DATA_FORMATS = ['xml', 'json', 'sdf'];

/** Each check is given the bytes, and the screen's view, lines and cells that show something. */
const CHECKS = {
  csv: (bytes, { view }) => expect(decodeText(bytes)).toBe(toCsv({ content: view.content })),
  html(bytes, { lines, view }) {
    const rows = decodeText(bytes)
      .split('<tr')
      .slice(1)
      .map((row) => found(row, /<t[dh][^>]*>([^<]+)<\/t[dh]>/g));
    const shown = lines.map(({ cells }) => cells.map(({ text }) => text).filter(Boolean));
    expect(rows.filter(({ length }) => length)).toEqual(shown.filter(({ length }) => length));
    expect(found(decodeText(bytes), /<p>(.*)<\/p>/g)[0]).toBe(notesOf(view)[0]);
  },
  xlsx(bytes, { cells, view }) {
    const held = Object.values(read(bytes, { cellDates: true }).Sheets)
      .flatMap((sheet) => Object.values(sheet))
      .flatMap(({ t, v }) =>
        t === 'n' ? String(Math.abs(v)) : t === 'd' ? 'date' : t === 's' && v ? v : [],
      );
    const wanted = cells.map(({ value, text }) => {
      const figure = figureOf(value);
      return value?.kind === 'date'
        ? 'date'
        : figure === undefined
          ? text
          : String(Math.abs(toFloat(figure)));
    });
    expect(held.sort()).toEqual([...wanted, ...notesOf(view)].sort());
  },
  xml: (bytes, { data }) => expect(essences(found(decodeText(bytes), />([^<]*)<\//g))).toEqual(data),
  json: (bytes, { data }) =>
    expect(essences(leavesOf(JSON.parse(decodeText(bytes)))).sort()).toEqual(data.toSorted()),
  sdf(bytes, { lines }) {
    const records = decodeText(bytes).split('\r\n').slice(0, -1);
    const filled = lines.filter(({ cells }) => cells.length > 0);
    expect(records).toHaveLength(filled.length);
    filled.forEach(({ cells }, at) => {
      for (const { value, text, bare } of cells.filter((cell) => cell.text)) {
        const spellings = [text.replace(/:$| \(filtered\)$/, ''), bare, plainText(value)].map((each) =>
          each.replace(/\s+/g, ' '),
        );
        expect(
          spellings.some((each) => records[at].replace(/\s+/g, ' ').includes(each.replace(/%$/, ''))),
          `${text} in ${records[at]}`,
        ).toBe(true);
      }
    });
  },
};

/** Paper has all the words of the screen but its heading, and no other amount but a carried total. */
async function checkPrint(run, { view }) {
  const texts = await printed(run);
  const shown = wordsOf(textsOf(linesUnless('inprintmode', run, view)));
  expect(without([...shown, ...wordsOf(notesOf(view))], wordsOf(texts))).toEqual([]);
  if (!texts.some((text) => /carried/i.test(text)))
    expect(wordsOf(texts).filter((word) => /\d\.\d\d$/.test(word) && !shown.includes(word))).toEqual([]);
}

/** Whether the report on top is written as something else: a template, another report, or once for each object. */
function writtenOtherwise({ session }) {
  const { root } = session.internals.stack.top.tree;
  return {
    always:
      root.definition.has(EACH_OBJECT) ||
      root.children.some((form) => hasTemplate(form.definition) && form.children.length === 0),
    onPaper: root.children.some(
      (form) => form.definition.has(PRINTED_REPORTS) || hasTemplate(form.definition),
    ),
  };
}

const linesIn = ({ content }) => content.forms.flatMap((form) => [...linesOf(form)]);

/** A key's action starts in the context of the cursor, where the Export menu starts in that of the report. */
const KEYS = `[System: Form Keys]\nKey: Law Export, Law Mail\n[#System: Variable]\nSVExportFormat: "CSV"\nSVPrintFileName: "law"
[Key: Law Export]\nKey: Ctrl+Alt+X\nAction: Export Report: .: Yes\n[Key: Law Mail]\nKey: Ctrl+Alt+Y\nAction: Mail Report: .: Yes`;

async function checkKeys(run, screen) {
  await run.pressAndWait('Ctrl+Alt+X Ctrl+Alt+Y');
  CHECKS.csv(run.project.read('law.csv'), screen);
  const [, attached] = /filename=[^]*?\r\n\r\n([^-]*)/.exec(decodeText(run.project.read('law.eml')));
  CHECKS.csv(Buffer.from(attached, 'base64'), screen);
}

async function expectOutputsAsShown(subject, keys) {
  const run = await open({ ...subject, files: { ...subject.files, 'keys.tdl': KEYS } });
  await run.pressAndWait(keys.join(' '));
  const before = await viewOf(run);
  if (before.content.kind !== 'report' || before.dialog || writtenOtherwise(run).always) return;
  // The first output takes what is being typed, and there is none if the field refuses that.
  if (!(await exported(run, 'csv')))
    return void expect(
      linesIn(before).some(({ cells }) => cells.some(({ input }) => input?.fresh === false)),
      run.problems().join(),
    ).toBe(true);
  const view = await viewOf(run);
  const lines = linesIn(view);
  const screen = {
    view,
    lines,
    cells: lines.flatMap(({ cells }) => cells).filter(({ text }) => text),
    // As in Tally, the XML and JSON of a standard report have no headings or totals.
    data: essences(textsOf(linesUnless('stdisdataexport', run, view).map(withNumberLast))),
  };
  // The data formats hold the lines that a chart is drawn from.
  const isCharted = JSON.stringify(view.content.forms, [
    'content',
    'leading',
    'trailing',
    'picture',
    'kind',
  ]).includes('chart');
  // They have Profit and Loss in its vertical form, which statements.test.ts holds to the same result.
  const isTurned =
    view.content.name === 'Profit and Loss' &&
    lines.some(({ name }) => name === 'Std Side Total') &&
    new TextDecoder().decode(await exported(run, 'json')).includes('Cost of Sales');
  for (const [format, check] of Object.entries(CHECKS)) {
    const bytes = await exported(run, format);
    expect(bytes, `${format}: ${run.problems()}`).toBeDefined();
    if (!((isCharted || isTurned) && DATA_FORMATS.includes(format))) check(bytes, screen);
  }
  if (!writtenOtherwise(run).onPaper) await checkPrint(run, screen);
  expect(toCsv(await viewOf(run))).toBe(toCsv(view));
  if (!writtenOtherwise(run).onPaper) await checkKeys(run, screen);
}

const COLUMNS = [
  'Alt+N "Month" Enter Ctrl+A',
  'Alt+N "6 Month" Enter Ctrl+A',
  'Right F9',
  'F9',
  'F10 Ctrl+A',
];
const keysOf = (count) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: gestures(1), weight: 5 },
        fc.constantFrom(...COLUMNS).map((each) => [each]),
      ),
      { minLength: 1, maxLength: count },
    )
    .map((all) => all.flat());

/** F10 adds a column. */
const generated = designs.map(subjectOf).map(({ files, ...subject }) => ({
  ...subject,
  files: {
    'a.tdl': `${files['a.tdl']}\n[#Form: Law]\nKeys: Law Add\n[Key: Law Add]\nKey: F10\nAction: Create Column`,
  },
}));

test.each(SUBJECTS)(
  '$title is written as it is shown',
  async (subject) => {
    await fc.assert(
      fc.asyncProperty(keysOf(5), (keys) => expectOutputsAsShown(subject, keys)),
      { ...settings(2), seed: settings(2).seed + SUBJECTS.indexOf(subject) },
    );
  },
  120_000,
);

test(
  'a statement says that lines were removed from it',
  () =>
    expectOutputsAsShown(
      SUBJECTS.find(({ title }) => title === 'Trial Balance'),
      ['Alt+R'],
    ),
  120_000,
);

test('a generated report is written as it is shown', async () => {
  await fc.assert(fc.asyncProperty(generated, keysOf(6), expectOutputsAsShown), settings(30));
}, 120_000);

test('the API gives what the screen exports', async () => {
  const books = demoBooks();
  const now = new Date(2025, 2, 15, 10, 30);
  await fc.assert(
    fc.asyncProperty(
      generated,
      keysOf(4),
      fc.constantFrom('csv', 'xml', 'json', 'html', 'sdf'),
      async (subject, keys, format) => {
        const run = await open(subject, { books });
        await run.pressAndWait(keys.join(' '));
        fc.pre((await viewOf(run)).trail.length === 1);
        const { text } = await runReport({ files: subject.files, now }, { keys: keys.join(' '), format });
        expect(text).toBe(decodeText(await exported(run, format)));
        run.session.dispose();
      },
    ),
    settings(6),
  );
}, 120_000);
