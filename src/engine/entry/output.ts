/** Turns a screen into files and printed pages. */
export {
  extensionOf,
  FORMAT_NAMES,
  formatOfFile,
  type OutputFormat,
  type ExportedFile,
} from '../output/formats';
export { forEachObject, openForOutput } from '../output/opening';
export { hasTemplate } from '../output/templates/attributes';
export type { ContentBlock, Section } from '../output/templates/preview/content';
export { inspectForm, type TemplateInspection, type TokenReport } from '../output/templates/preview/inspect';
export { displayWidth, printable } from '../output/terminal';
export { ReportTree } from '../report/tree';
export { fileOf, type FaceName } from '../report/fonts/files';
export { projectFace } from '../report/fonts/typeface';
export type { Printout } from '../report/pages/printout';
export {
  exportScreen,
  printScreen,
  SCREEN_WRITERS,
  outputChoices,
  type PageSetup,
  type PrintNotes,
} from '../session/output';
