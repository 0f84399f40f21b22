import assert from 'node:assert/strict';
import { demoBooks, inputsOf, parseKeys } from '../../src/engine/index.ts';
import { count, heading, median, now, report, settings } from '../harness.js';
import { cellsOf, sessionOn } from '../sessions.js';

const LINES = 200;
const ITEMS = ['Air Freshener', 'Sugar', 'Toor Dal', 'Cardamom'];

/** A sale with so many lines keyed, and the cursor on the quantity of the last. */
function invoiceOf(books, lines) {
  const { session, check } = sessionOn(books, '');
  const press = (keys) => {
    for (const [input] of inputsOf(parseKeys(keys), session)) session.send(input);
  };
  session.open('Gateway of Tally');
  press('V Enter');
  for (let line = 0; line < lines; line++)
    press(`@"VCH StockItem" "${ITEMS[line % ITEMS.length]}" Enter @"VCH BilledQty" "2" Enter`);
  press('Left');
  // As in the page, the rows that are drawn are those around the cursor.
  const { part } = session.internals.stack.top.state.cursor.value;
  const viewport = {
    width: 132,
    height: 40,
    windows: { [part]: { first: Math.max(0, lines - 40), count: 45 } },
  };
  assert.ok(cellsOf(session.view(viewport)).some((cells) => /^2(\.000)? /.test(cells[1])));
  assert.equal(session.evaluate('$$NumItems:AllInventoryEntries'), String(lines));
  check();

  /** The time of each key, up to the view that follows it. The quantity changes on every round. */
  return (round) =>
    [
      { kind: 'type', text: String(3 + (round % 5)) },
      { kind: 'key', key: 'Enter' },
      { kind: 'key', key: 'Left' },
    ].map((input) => {
      const start = now();
      session.send(input);
      session.view(viewport);
      return now() - start;
    });
}

const sides = [invoiceOf(demoBooks(settings.vouchers), LINES), invoiceOf(demoBooks(), 1)];
const times = sides.map(() => []);
for (let round = 0; round < settings.repeats * 40; round++)
  for (const [at, side] of sides.entries()) times[at].push(side(round));

heading(`A key in an invoice of ${LINES} lines on ${count(settings.vouchers)} vouchers, up to its view`);
for (const [key, name] of ['A digit', 'Enter, which changes the amount', 'A cursor key'].entries()) {
  const [ours, demo] = times.map((rounds) => median(rounds.map((each) => each[key])));
  report(name, ours, 'ms');
  report('  in one line on the demo company', demo, 'ms', { ratio: ours / demo, atMost: 2 });
}
