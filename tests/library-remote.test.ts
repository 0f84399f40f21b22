/** Each standard screen fetches what it uses, so a remote user sees what a local one does. */
import { expect, test } from 'vitest';
import { demoBooks, toCsv } from '../src/engine';
import { STANDARD_SCREENS } from '../src/engine/library/default';
import { start } from './project';

const books = demoBooks(60);

/** The screen as it opens, in detail, with every figure of a summary, with columns, and one level down. */
function screensOf(report, remoteUser) {
  const flags = ['DSPShowOpening', 'DSPShowTrans', 'DSPShowInwards', 'DSPShowOutwards'];
  const full = `[#Report: Std Summary]\n${flags.map((name) => `Set: ${name}: Yes`).join('\n')}`;
  const run = start({ 'a.tdl': '' }, { books, remoteUser });
  const shown = () => toCsv(run.session.completeView());
  run.session.open(report);
  const screens = [shown()];
  const hasColumns = run.view().buttons.some(({ title, inactive }) => title === 'New column' && !inactive);
  for (const keys of ['Alt+F5', ...(hasColumns ? ['Alt+C Ctrl+A'] : [])]) {
    run.press(keys);
    screens.push(shown());
  }
  run.edit('a.tdl', full);
  screens.push(shown());
  run.press('Enter');
  if (run.view().content?.mode === 'display') screens.push(shown());
  return { screens, unfetched: run.problems().filter((problem) => problem.includes('not-fetched')) };
}

test.for(STANDARD_SCREENS.filter((name) => name !== 'Gateway of Tally'))('%s', (report) => {
  const remote = screensOf(report, 'clerk');
  expect(remote.unfetched).toEqual([]);
  expect(remote.screens).toEqual(screensOf(report).screens);
});

test.for([
  ['Cash Flow Summary', 'Enter Alt+F5'],
  ['Funds Flow Summary', 'Down Enter'],
  ['Ledger Breakup', 'Down Enter'],
])('what %s opens', ([report, keys]) => {
  const [remote, local] = ['clerk', undefined].map((remoteUser) => {
    const run = start({ 'a.tdl': '' }, { books, remoteUser });
    run.session.open(report);
    run.press(keys);
    expect(run.view().trail).toHaveLength(2);
    return [toCsv(run.session.completeView()), run.problems()];
  });
  expect(remote).toEqual(local);
});
