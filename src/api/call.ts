import {
  BooksReader,
  booksToXml,
  DataError,
  inputsOf,
  parseKeys,
  Responder,
  Session,
  WHOLE_LIBRARY,
  summaryOf,
  type Books,
} from '../engine';
import { exportScreen, FORMAT_NAMES, SCREEN_WRITERS, outputChoices } from '../engine/entry/output';
import { decodeText, memoryFiles } from '../engine/entry/source';
import type { Company, Content, Diagnostic, OutputFile, Project, ReportOptions, Result } from '.';

const VIEWPORT = { width: 132, height: 40 };
const companies = new WeakMap<Company, Books>();

const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export function companyOf(exports: Readonly<Record<string, Content>>): Company {
  try {
    const reader = new BooksReader();
    for (const [name, content] of Object.entries(exports)) {
      const file = reader.file(name);
      file.write(bytesOf(content));
      file.end();
    }
    const { books, warnings } = reader.finish();
    const company: Company = {
      name: books.name,
      warnings: [...warnings, ...books.warnings].map((warning) => ({
        file: '',
        line: 0,
        column: 0,
        ...warning,
        severity: 'warning',
      })),
      summary: () => summaryOf(books),
      toXml: () => booksToXml(books),
    };
    companies.set(company, books);
    return company;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new Error(`${error.file}:${error.line}:${error.column}: ${error.message}`, { cause: error });
  }
}

/** One call of the API. */
export class ApiCall {
  private readonly session: Session;
  private readonly sources: readonly string[];
  private readonly variables: [string, string][];
  private readonly logs: string[] = [];
  private readonly written = new Map<string, OutputFile>();
  private output: readonly OutputFile[] = [];
  private text = '';
  private more: readonly Diagnostic[] = [];

  constructor({ files = {}, sources, company, variables = {}, steps, now }: Project) {
    const books = company && companies.get(company);
    if (company && !books) throw new TypeError('A company must come from loadCompany.');
    const project = memoryFiles(Object.entries(files));
    const write = (name: string, bytes: Uint8Array): void => {
      project.write(name, bytes);
      this.written.set(name, { name, bytes });
    };
    const host = {
      files: { ...project, write },
      now: () => now ?? new Date(),
      log: (line: string) => void this.logs.push(line),
    };
    this.session = new Session({ host, books, library: WHOLE_LIBRARY, steps });
    this.sources = sources ?? Object.keys(files).filter((path) => /\.tdl$/i.test(path));
    this.variables = Object.entries(variables);
  }

  /** Loads the program, and does `work` if it has no errors. */
  async result(work: (run: this) => Promise<void>): Promise<Result> {
    const { session } = this;
    const diagnostics = (): Diagnostic[] =>
      [...session.diagnostics(), ...this.more].map(
        ({ severity, code, message, hint, file, line, column }) => ({
          severity,
          code,
          message,
          hint,
          file,
          line,
          column,
        }),
      );
    const isOk = (): boolean => diagnostics().every(({ severity }) => severity !== 'error');
    try {
      if (session.load(this.sources)) {
        await session.idle();
        for (const [name, value] of this.variables) session.setVariable(name, value);
        if (isOk()) await work(this);
      }
    } finally {
      session.dispose();
    }
    return {
      ok: isOk(),
      text: this.text,
      files: [...this.output, ...this.written.values()],
      logs: this.logs,
      diagnostics: diagnostics(),
    };
  }

  async report({ report, keys = '', format }: ReportOptions): Promise<void> {
    const { session } = this;
    const [writer, exported] = [
      SCREEN_WRITERS.get(format ?? 'text'),
      FORMAT_NAMES.find((name) => name === format),
    ];
    if (!writer && !exported) throw new TypeError(`There is no format "${String(format)}".`);
    session.open(report);
    await this.press(keys);
    if (writer && (format || !(await outputChoices(session, false)).isTemplate)) {
      this.text = await session.whole(() => writer(session));
      return;
    }
    exportScreen(
      session,
      { format: exported ?? 'xml', plain: format !== undefined, despiteErrors: true },
      (files) => {
        this.output = files.map(({ name, bytes }) => ({ name, bytes }));
        if (format && format !== 'pdf' && format !== 'xlsx')
          this.text = files.map(({ bytes }) => decodeText(bytes)).join('');
      },
    );
    await this.finish();
  }

  async evaluate(formula: string): Promise<void> {
    this.text = (await this.session.whole(() => this.session.evaluate(formula))) ?? '';
  }

  async call(name: string, keys: string): Promise<void> {
    this.session.call(name);
    await this.press(keys);
    await this.finish();
  }

  async answer(envelope: Content): Promise<void> {
    const { session, sources, variables } = this;
    const responder = new Responder({ ...session.options, books: session.books, sources, variables });
    const { text, diagnostics } = await responder.answer(decodeText(bytesOf(envelope)));
    const told = new Set(session.diagnostics().map((each) => JSON.stringify(each)));
    [this.text, this.more] = [text, diagnostics.filter((each) => !told.has(JSON.stringify(each)))];
  }

  /** The screen is evaluated before each key, as it would be for a user. */
  private async press(keys: string): Promise<void> {
    const { session } = this;
    await session.idle();
    for (const [input] of inputsOf(parseKeys(keys), session)) {
      await session.whole(() => session.view(VIEWPORT));
      session.send(input);
      await session.idle();
    }
  }

  private async finish(): Promise<void> {
    await this.session.idle();
    if (!this.session.waiting) return;
    const message = 'A function is waiting at a box or report, and there are no keys left.';
    this.more = [{ severity: 'error', code: 'function-waiting', message, file: '', line: 0, column: 0 }];
  }
}
