/** From a project's files to a checked program. */
import { check } from '../program/check';
import type { Await, Download } from '../program/download';
import type { ProjectFiles } from '../program/files';
import type { Library } from '../program/library';
import { Program } from '../program/program';
import { readSources } from '../program/sources';
import { onDemand } from '../runtime/deferred';
import type { Frame } from '../runtime/frame';
import type { Runtime } from '../runtime/runtime';
import { StateField } from '../runtime/state-field';
import { Problems, type LocatedProblem } from '../syntax/diagnostic';
import type { SourceFile } from '../syntax/source';
import { screensOf, type ScreenName } from './screens';

export interface Loaded {
  readonly program: Program;
  readonly paths: readonly string[];
  /** The project's source files, by path. */
  readonly files: ReadonlyMap<string, SourceFile>;
  /** What can be opened. The first is the one to open if none is asked for. */
  readonly screens: ScreenName[];
}

/**
 * Its mistakes are among `program.problems`. `isDataList` tells whether the books have a sub-collection of a name.
 * Without `wait`, the library must all be at hand.
 */
export function loadProgram(
  library: Library,
  project: ProjectFiles,
  paths: readonly string[],
  isDataList: (name: string) => boolean,
  wait?: Await,
): Loaded {
  const problems = new Problems();
  const { files, blocks } = readSources(project, paths, problems);
  const program = new Program(library, blocks, problems, wait);
  check(program, isDataList);
  return { program, paths, files, screens: screensOf(program) };
}

const FETCHES = new StateField(() => new Map<Download<unknown>, (frame: Frame) => unknown>());

/** Throws NotReady until a part of the library has come. */
export function awaitDownload(download: Download<unknown>, runtime: Runtime): void {
  const fetches = runtime.field(FETCHES);
  const fetched = fetches.get(download) ?? onDemand('the library', () => download.fetch());
  fetches.set(download, fetched);
  fetched(runtime.system);
}

export function isSameSource(a: Loaded, b: Loaded): boolean {
  const [before, after] = [[...a.files.values()], [...b.files.values()]];
  return (
    before.length === after.length &&
    before.every(({ path, text }, at) => after[at]?.path === path && after[at].text === text)
  );
}

/** A file of the project or of the library. */
export const sourceOf = ({ files, program }: Loaded, path: string): SourceFile | undefined =>
  files.get(path) ?? program.library.files.find((file) => file.path === path);

/** A program's problems so far, by file and place. */
export function diagnosticsOf(loaded: Loaded, expression: SourceFile): LocatedProblem[] {
  const { program, files } = loaded;
  const order = [...files.keys()];
  return program.problems.all
    .map(({ range, ...problem }): LocatedProblem => {
      const file = range && (sourceOf(loaded, range.file) ?? expression);
      const nowhere = { line: 0, column: 0 };
      const [from, to] = file ? [file.position(range.from), file.position(range.to)] : [nowhere, nowhere];
      return { ...problem, file: file?.path ?? '', ...from, endLine: to.line, endColumn: to.column };
    })
    .sort((a, b) => order.indexOf(a.file) - order.indexOf(b.file) || a.line - b.line || a.column - b.column);
}
