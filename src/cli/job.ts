import {
  inputsOf,
  parseKeys,
  BASE_LIBRARY,
  Session,
  WHOLE_LIBRARY,
  type Host,
  type KeyStep,
} from '../engine';
import { printable } from '../engine/entry/output';
import type { LocatedProblem } from '../engine/entry/source';
import type { ScreenView } from '../engine/entry/view';
import { readCompany, saveCompany } from './company';
import { isSameFile } from './disk';
import { reasonFor, WrongCall } from './failure';
import { grantedNetwork } from './network';
import type { ProgramOptions } from './options';
import { printProblem, type CommandProblem } from './problems';
import { clearProgress, showProgress } from './progress';
import { ProjectFolder } from './project-folder';
import { printShortSummary } from './summary';
import { timed } from './timed';

/** The screen on which keys are pressed. Its height decides how far Page Down moves. */
const VIEWPORT = { width: 132, height: 40 };

/** Writes a program's text, which may have several lines. A terminal gets none of its control characters. */
export function printLine(stream: NodeJS.WriteStream, text: string): void {
  clearProgress();
  stream.write(`${stream.isTTY ? text.split(/\r?\n/).map(printable).join('\n') : text}\n`);
}

function refuseOverwrites(files: readonly string[], { data = [], out, save }: ProgramOptions): void {
  for (const [option, target] of Object.entries({ out, save })) {
    if (target === '') throw new WrongCall(`--${option} needs the name of a file.`);
    const input = target && [...data, ...files].find((file) => isSameFile(file, target));
    if (input)
      throw new WrongCall(`--${option} would overwrite ${input}, which is being read. Name another file.`);
  }
  if (out && save && isSameFile(out, save)) throw new WrongCall(`--out and --save both name ${out}.`);
}

function readKeys(keys = ''): KeyStep[] {
  try {
    return parseKeys(keys);
  } catch (error) {
    throw new WrongCall(`--keys: ${reasonFor(error)}.`);
  }
}

/** One run of a program from the command line: its files, its company, its keys and what went wrong. */
export class Job {
  private readonly steps: KeyStep[];
  private readonly project: ProjectFolder;
  private hasFailed = false;
  /** Whether the only errors are objects that an import refused, which leave the books consistent. */
  private areBooksIntact = true;
  private readonly told = new Set<string>();

  constructor(
    files: readonly string[],
    private readonly options: ProgramOptions,
    private readonly report: (problem: CommandProblem) => void = printProblem,
    /** Other files that are read, and so must not be written. */
    inputs: readonly string[] = [],
  ) {
    refuseOverwrites([...files, ...inputs], options);
    this.steps = readKeys(options.keys);
    this.project = new ProjectFolder(files, options.data);
  }

  /** The project paths of the files that were named. */
  get sources(): string[] {
    return this.project.sources;
  }

  /** A project path as the user would type it. */
  typedName(file: string): string {
    return this.project.typedName(file);
  }

  /** Loads the company and the program, whose logs go to `logs`. It gives nothing if either has errors. */
  async start(logs: NodeJS.WriteStream): Promise<Session | undefined> {
    const { data, set = [], nodef, steps, remoteUser } = this.options;
    const books = data && readCompany(data, (problem) => this.tell(problem));
    if (this.hasFailed) return undefined;
    if (
      books &&
      !this.options.json &&
      (this.told.size > 0 || books.warnings.length > 0 || process.stderr.isTTY)
    )
      printShortSummary(books);
    const host: Host = {
      files: this.project,
      network: grantedNetwork(this.options.allowNet ?? []),
      now: () => new Date(),
      timed,
      log: (text) => printLine(logs, text),
      progress: (bar) =>
        bar ? showProgress(`${bar.title} ${bar.detail}`, bar.done, bar.total) : clearProgress(),
      offer: (files) =>
        files.forEach(({ name }) => printLine(process.stderr, `Wrote ${this.typedName(name)}`)),
      openAddress: (url) => printLine(process.stderr, `The program asks you to open ${url}`),
    };
    const session = new Session({
      host,
      books,
      library: nodef ? BASE_LIBRARY : WHOLE_LIBRARY,
      steps,
      remoteUser,
    });
    if (session.load(this.project.sources)) {
      await session.idle();
      for (const [name, value] of set) session.setVariable(name, value);
    }
    return this.reportProblems(session) ? session : undefined;
  }

  /** Presses the keys while a screen is open, evaluating the screen before each. */
  async pressKeys(session: Session, isListening: (screen: ScreenView) => boolean): Promise<void> {
    await session.idle();
    if (this.steps.length === 0) return;
    let screen = await this.settle(session);
    for (const [input, index] of inputsOf(this.steps, session)) {
      if (!isListening(screen)) {
        this.warn('keys-unused', `Nothing was open to take the last ${this.steps.length - index} of --keys.`);
        return;
      }
      session.send(input);
      screen = await this.settle(session);
      const { notice } = screen;
      if (notice && !session.diagnostics().some(({ message }) => message === notice))
        this.warn('input-refused', notice);
      if (screen.dialog?.passing) this.warn('form-message', screen.dialog.message);
    }
  }

  /** Prints the new diagnostics, and returns whether there has been no error so far. */
  reportProblems(session: Session): boolean {
    clearProgress();
    this.tellAll(session.diagnostics());
    if (this.project.isTruncated) {
      this.warn(
        'project-too-large',
        "Only part of the project's folder was searched. Give the program a folder of its own.",
      );
    }
    return !this.hasFailed;
  }

  /** Whether a result may be written to a file. After an error it may not, so that a good file is not replaced. */
  mayWrite(session: Session, file: string): boolean {
    if (this.reportProblems(session)) return true;
    this.warn('file-not-written', `${file} was not written, because of the errors.`);
    return false;
  }

  /** Prints the remaining diagnostics, and saves the company if that was asked for. */
  finish(session: Session): void {
    const { save } = this.options;
    if (!session.waiting) session.close();
    this.reportProblems(session);
    if (save && (this.areBooksIntact || this.mayWrite(session, save))) saveCompany(session.books, save);
  }

  tellAll(diagnostics: readonly LocatedProblem[]): void {
    for (const each of diagnostics) this.tell({ ...each, file: this.project.typedName(each.file) });
  }

  tell(problem: CommandProblem): void {
    const key = JSON.stringify(problem);
    if (this.told.has(key)) return;
    this.told.add(key);
    this.hasFailed ||= problem.severity === 'error';
    this.areBooksIntact &&= problem.severity !== 'error' || problem.code === 'import-refused';
    this.report(problem);
  }

  private warn(code: string, message: string): void {
    this.tell({ severity: 'warning', code, message });
  }

  /** The screen once its totals are summed and its outside data has loaded. */
  settle(session: Session): Promise<ScreenView> {
    return session.whole(() => {
      const screen = session.view(VIEWPORT);
      if (!screen.pending || screen.awaited) return screen;
      while (session.work()) showProgress('Summing totals');
      return session.view(VIEWPORT);
    });
  }
}
