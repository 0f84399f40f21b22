/** The period, wherever it is given. */
import { describe, expect, test } from 'vitest';
import { runReport } from '../src/api';
import { demoBooks, Responder, toCsv } from '../src/engine';
import { start } from './project';

const REASON = 'The period cannot end before it starts: it runs from 1-Jun-2025 to 1-May-2025.';
const WHOLE = { from: '2025-04-01', to: '2026-03-31' };

const PROGRAM = `[Report: R]
Form: R
Variable: SVFromDate, SVToDate
Set: SVToDate: $$Date:"30-4-2025"
[Form: R]
Parts: R
Buttons: F2 Change Period
[Part: R]
Lines: R
[Line: R]
Fields: R
[Field: R]
Set As: @@DSPDateStr
[Function: Tell]
1: Log: "ran"`;

function opened(report) {
  const run = start({ 'a.tdl': PROGRAM }, { books: demoBooks(40) });
  run.session.open(report);
  return run;
}

describe('the period', () => {
  test('of all the books replaces that of F2 and of the report, and outlasts an edit', () => {
    const { session, press, view, edit } = opened();
    press('F2 "1-6-2025" Enter "30-6-2025" Enter');
    session.setPeriod(WHOLE.from, WHOLE.to);
    expect(view().period).toEqual(WHOLE);
    edit('a.tdl', `${PROGRAM}\n;; edited`);
    expect(toCsv(session.completeView()).trim()).toBe('1-Apr-2025 to 31-Mar-2026');
  });

  test('of F2 on a menu replaces that of the toolbar for the next report', () => {
    const { session, press, view } = opened('Gateway of Tally');
    session.setPeriod('2025-05-01', '2025-05-31');
    press('Alt+F2 "1-6-2025" Enter "30-6-2025" Enter');
    session.open('R');
    expect(view().period).toEqual({ from: '2025-06-01', to: '2025-06-30' });
  });
});

describe('a period that ends before it starts is refused', () => {
  test('from the toolbar', () => {
    const { session, view } = opened();
    session.setPeriod('2025-06-01', '2025-05-01');
    expect(view()).toMatchObject({ period: { from: '2025-04-01', to: '2025-04-30' }, notice: REASON });
  });

  test.each([
    ['a report', (session) => session.open('Day Book')],
    ['a formula', (session) => session.evaluate('1')],
    ['a function', (session) => session.call('Tell')],
  ])('as the starting values of %s', (_, work) => {
    const { session, problems, logs, view } = start({ 'a.tdl': PROGRAM }, { books: demoBooks(40) });
    session.setVariable('SVFromDate', '1-6-2025');
    session.setVariable('SVToDate', '1-5-2025');
    expect(work(session)).toBeUndefined();
    expect(problems()).toEqual([expect.stringContaining(`error reversed-period: ${REASON}`)]);
    expect([logs, view().content]).toEqual([[], undefined]);
  });

  test('by the API, where the report sets the other date', async () => {
    const { ok, text, diagnostics } = await runReport({
      files: { 'a.tdl': PROGRAM },
      variables: { SVFromDate: '1-6-2025' },
    });
    expect([ok, text, diagnostics[0].code]).toEqual([false, '', 'reversed-period']);
  });

  test('in a request', async () => {
    const { session } = opened();
    const responder = new Responder({ ...session.options, books: session.books });
    const { text } =
      await responder.answer(`<ENVELOPE><HEADER><VERSION>1</VERSION><TALLYREQUEST>Export</TALLYREQUEST>
      <TYPE>Data</TYPE><ID>Day Book</ID></HEADER><BODY><DESC><STATICVARIABLES><SVFROMDATE>20250601</SVFROMDATE>
      <SVTODATE>20250501</SVTODATE></STATICVARIABLES></DESC></BODY></ENVELOPE>`);
    expect(text).toContain(REASON);
  });
});
