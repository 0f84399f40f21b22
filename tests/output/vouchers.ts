import { printScreen } from '../../src/engine/session/output';
import { linesOf } from './printing';

/** The lines of each page that the screen on top prints. */
export async function printedScreen({ session }) {
  let pages = [];
  await session.idle();
  printScreen(
    session,
    'print',
    {},
    (printout) => (pages = printout.papers.map((_, at) => printout.page(at))),
  );
  await session.idle();
  return pages.map(linesOf);
}

/** The lines of each page that a voucher prints, which is named as in "Sales 12". */
export function printedVoucher(run, name) {
  run.session.open('VCH Display', `Voucher: ${name}`);
  return printedScreen(run);
}
