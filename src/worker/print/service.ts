import {
  exportScreen,
  printScreen,
  outputChoices,
  type OutputFormat,
  type PageSetup,
  type PrintNotes,
} from '../../engine/entry/output';
import type { ServiceContext } from '../service-context';
import { keep, printoutOf, type PrintJob } from './jobs';
import { offerFiles } from './delivery';

/** Printing and exporting the report on the screen. Mistakes and boxes reach the page in the next preview state. */
export const printService = (context: ServiceContext) => {
  async function settle(): Promise<void> {
    await context.session.idle();
    context.refresh();
  }

  return {
    /** Undefined if there was a mistake, or an event is waiting at a box. */
    async preview(setup: PageSetup) {
      let shown: ({ job: PrintJob } & PrintNotes) | undefined;
      printScreen(
        context.session,
        'preview',
        setup,
        (printout, notes) => (shown = { job: keep(printout), ...notes }),
      );
      await settle();
      return shown;
    },

    print(setup: PageSetup): Promise<void> {
      printScreen(context.session, 'print', setup, (printout) => context.host.print?.(printout, false));
      return settle();
    },

    /** With no format, the report's template is filled. */
    export(format: OutputFormat | undefined, setup: PageSetup): Promise<void> {
      exportScreen(
        context.session,
        { format: format ?? 'pdf', plain: format !== undefined },
        (files) => void offerFiles(context, files),
        setup,
      );
      return settle();
    },

    inspectTemplates: async (index: number) =>
      (await import('../templates/inspection')).inspectTemplates(context, index),

    choices: () => outputChoices(context.session, false),

    /** Undefined once a later job has taken its place. */
    page: (job: number, index: number) => printoutOf(job)?.page(index),
  };
};
