import assert from 'node:assert/strict';
import Docxtemplater from 'docxtemplater';
import { strFromU8, unzipSync } from 'fflate';
import PizZip from 'pizzip';
import { demoBooks, memoryFiles, Session, WHOLE_LIBRARY } from '../../src/engine/index.ts';
import { exportScreen } from '../../src/engine/session/output.ts';
import { word } from '../../tests/templates/builders.ts';
import { compare, count, tenfold } from '../harness.js';

const ROWS = 10_000;
const books = demoBooks();
const itemsFor = (length) =>
  Array.from({ length }, (_, index) => ({ name: `Item ${index} & Co`, count: (index % 40) + 1 }));
const template = (...row) =>
  word.docx(word.table(['No.', 'Item', 'Count', 'Rate', 'Value'], row) + word.p(''));

const PROGRAM = `
[Report: Items]
  Form: Items
[Form: Items]
  Resource: Table
  Map: Line: $$TplLine
  Map: Item: $Name: Items
  Map: Price: $$AsAmount:125
  Map: Value: $$AsAmount:(125 * $$Number:$Count)
[Resource: Table]
  Source: "table.docx"
[Collection: Items]
  Data Source: File JSON: "items.json"
  JSON Object Path: "items"`;

/** The objects are gathered beforehand, as the peer's are. Opening the report and evaluating its Maps are timed. */
async function opened(size = ROWS) {
  const files = memoryFiles([
    ['bench.tdl', PROGRAM],
    ['table.docx', template('$Line', '$Item', '$Count', '$Price', '$Value')],
    ['items.json', JSON.stringify({ items: itemsFor(size) })],
  ]);
  const session = new Session({
    books,
    library: WHOLE_LIBRARY,
    host: { files, now: () => new Date(), log() {} },
  });
  session.load(['bench.tdl']);
  session.open();
  await session.whole(() => session.evaluate('$$NumItems:Items'));
  return session;
}

async function ours(session) {
  let bytes;
  exportScreen(session, { format: 'pdf' }, ([file]) => ({ bytes } = file));
  await session.idle();
  assert.deepEqual(session.diagnostics(), []);
  return bytes;
}

const money = new Intl.NumberFormat('en-IN', { minimumFractionDigits: 2 });
const peerTemplate = template('{#rows}{line}', '{name}', '{count}', '{price}', '{value}{/rows}');
const rows = itemsFor(ROWS).map((item, index) => ({
  ...item,
  line: index + 1,
  price: money.format(125),
  value: money.format(125 * item.count),
}));

/** It is given its figures already formatted, and packs its zip at the same level. */
function peer() {
  const document = new Docxtemplater(new PizZip(peerTemplate), { paragraphLoop: true });
  document.render({ rows });
  return document
    .getZip()
    .generate({ type: 'uint8array', compression: 'DEFLATE', compressionOptions: { level: 3 } });
}

const answer = (bytes) =>
  strFromU8(unzipSync(bytes)['word/document.xml'])
    .replaceAll('</w:tc>', '|')
    .replace(/<[^>]*>/g, '');

await compare(`Fill a Word table of ${count(ROWS)} rows`, [
  { name: 'TDL Studio', prepare: opened, run: ours, answer },
  { name: 'docxtemplater', run: peer, answer, atMost: 0.5 },
]);

await tenfold('Ten times the rows of that table', 'rows', 10 * ROWS, (size) => ({
  prepare: () => opened(size),
  run: ours,
  answer: (bytes) => answer(bytes).match(/Item \d+ /g).length,
  expected: size,
}));
