/** Printing and exporting the open report, for the command and the app. Each runs as a procedure, so it may wait. */
import { toCsv } from '../output/csv';
import { isExportable } from '../output/delivery';
import { ErrorWatch } from '../output/error-watch';
import { fileNameFor, type ExportedFile } from '../output/formats';
import { onPaper, openForOutput, setForOutput } from '../output/opening';
import { toAlignedText } from '../output/text';
import {
  afterPrint,
  documentsOf,
  exportReport,
  isTemplated,
  paginate,
  type OutputRequest,
} from '../output/writing';
import { ReportTree } from '../report/tree';
import { OpenReport } from '../report/open-report';
import type { Printout } from '../report/pages/printout';
import { retryUntilReady, waitUntilReady } from '../runtime/deferred';
import type { Frame } from '../runtime/frame';
import type { Task } from '../runtime/task';
import { Fault } from '../syntax/diagnostic';
import type { Session } from './session';

/** The paper that the user has chosen, which wins over the program's. */
export interface PageSetup {
  readonly paper?: string;
  readonly orientation?: string;
}

function alignedText(session: Session): string {
  const screen = session.completeView();
  return toAlignedText(screen, screen.table && session.tableRows(0, screen.table.count));
}

/** These show the screen as it is, menus and boxes included. The other formats export its report. */
export const SCREEN_WRITERS = new Map<string, (session: Session) => string>([
  ['text', alignedText],
  ['csv', (session) => toCsv(session.completeView())],
]);

function setUp(report: ReportTree, { paper, orientation }: PageSetup): ReportTree {
  if (paper) setForOutput('svpapersize', paper, report);
  if (orientation) setForOutput('svprintorientation', orientation, report);
  return report;
}

/** Takes what is being typed into a field, as any key's action does. If the field refuses it, the user is told. */
function* takeTyping(frame: Frame, deed: string): Task<boolean> {
  const { screen, title } = ReportTree.around(frame);
  if (!(screen instanceof OpenReport) || !screen.editor || (yield* screen.editor.leave())) return true;
  const cause = screen.stack.notice ?? 'The field with the cursor refuses what is typed into it.';
  frame.runtime.session.host.withhold?.(`${title} was not ${deed}`, cause);
  return false;
}

function* opened(frame: Frame, purpose: 'preview' | 'print' | 'export'): Task<ReportTree> {
  const like = ReportTree.around(frame);
  return yield* openForOutput(like, purpose, like.root.frame);
}

/** Runs a procedure as an action runs: again from its start, if it meets something that is not ready. */
function performUntilReady(session: Session, work: (frame: Frame) => Task): void {
  session.perform(function* (frame) {
    for (;;) {
      try {
        return yield* work(frame);
      } catch (error) {
        yield* waitUntilReady(frame.runtime, error);
      }
    }
  });
}

/** What can be written from the open report. */
export interface OutputChoices {
  /** It would be written by filling a template. */
  readonly isTemplate: boolean;
  /** It does not say Export: No. */
  readonly isExportable: boolean;
}

export async function outputChoices(session: Session, plain: boolean): Promise<OutputChoices> {
  let choices = { isTemplate: false, isExportable: true };
  session.perform(function* (frame) {
    const report = ReportTree.at(frame);
    if (report)
      choices = yield* retryUntilReady(frame.runtime, () => ({
        isTemplate: isTemplated(report, plain),
        isExportable: isExportable(report),
      }));
  });
  await session.idle();
  return choices;
}

export interface ScreenOrder extends Omit<OutputRequest, 'name' | 'watch'> {
  /** By default the files are named after the report's title. */
  readonly name?: string;
  /** The files come even if a field failed, for a caller that reports failure along with them. */
  readonly despiteErrors?: boolean;
}

/** `deliver` is not called after a mistake. */
export function exportScreen(
  session: Session,
  order: ScreenOrder,
  deliver: (files: ExportedFile[]) => void,
  setup: PageSetup = {},
): void {
  performUntilReady(session, function* (frame) {
    if (!(yield* takeTyping(frame, 'exported')) && !order.despiteErrors) return;
    const watch = order.despiteErrors ? undefined : new ErrorWatch(frame.runtime);
    try {
      const report = yield* opened(frame, 'export');
      const name = order.name ?? `${fileNameFor(report.title)}.pdf`;
      yield* exportReport(report, { ...order, name, watch }, deliver, (each) => setUp(each, setup));
    } catch (error) {
      if (error instanceof Fault)
        frame.runtime.session.host.withhold?.('The export did not finish', error.message);
      throw error;
    }
  });
}

/** What a preview says beside its pages. */
export interface PrintNotes {
  /** A template would be filled in place of some of them. */
  readonly isTemplate: boolean;
  /** An error that they met, which keeps them from being printed. */
  readonly error?: string;
}

/** `show` gets the pages. Those that met an error can be previewed, and not printed. */
export function printScreen(
  session: Session,
  purpose: 'preview' | 'print',
  setup: PageSetup,
  show: (printout: Printout, notes: PrintNotes) => void,
): void {
  performUntilReady(session, function* (frame) {
    if (!(yield* takeTyping(frame, 'printed'))) return;
    const watch = new ErrorWatch(frame.runtime);
    const report = yield* opened(frame, purpose);
    const reports = (yield* onPaper(report)).map((each) => setUp(each, setup));
    const documents = yield* documentsOf(reports.filter((each) => !isTemplated(each)));
    const printout = yield* paginate(documents, reports[0] ?? report);
    if (purpose === 'print' && !watch.allows(report.title, 'printed')) return;
    show(printout, { isTemplate: reports.some((each) => isTemplated(each)), error: watch.error?.message });
    yield* afterPrint(documents);
  });
}
