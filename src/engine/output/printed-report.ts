import { ReportTree } from '../report/tree';
import type { FunctionRecord } from '../runtime/records';
import { PRINTED_REPORTS } from './attributes';

export const PRINTED_REPORT: FunctionRecord = {
  name: 'StdPrintedReport',
  slots: [],
  help: "The report that the form names under Print. Of several, the program's own comes first.",
  example: { formula: '$$StdPrintedReport', given: '[#Form: Example]\nPrint: Other', shows: 'Other' },
  call(_, frame) {
    const printed = ReportTree.around(frame).root.children.flatMap((form) =>
      form.definition
        .entries(PRINTED_REPORTS)
        .flatMap(({ args }) => form.runtime.named('report', args[0], form.frame) ?? []),
    );
    const own = printed.find(({ range }) => !frame.runtime.program.isLibraryFile(range.file));
    return (own ?? printed[0])?.name ?? '';
  },
};
