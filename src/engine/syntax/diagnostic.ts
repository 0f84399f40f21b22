import type { Range } from './source';

export type Severity = 'error' | 'warning';

/** Something to tell the author. Codes are kebab-case: `syntax-*` for parsing, `unsupported-*` for what we don't run. */
export interface Problem {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  /** Absent when the cause lies outside any file, such as a wrong report name on the command line. */
  readonly range?: Range;
  readonly hint?: string;
  /** A line that mends it, and the definition to add that to. */
  readonly addition?: { readonly type: string; readonly name: string; readonly line: string };
}

/** A problem with its place in lines and columns, as the public API gives it. */
export interface LocatedProblem extends Omit<Problem, 'range'> {
  /** Empty when the problem has no place. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

const MAX_PROBLEMS = 5000;

/** Collects problems, keeping each once however often its code runs. */
export class Problems {
  /** The error that was added last, even if it was known already. It is a new object each time. */
  lastError: Problem | undefined;
  private seen = new Map<string, Problem>();

  add(problem: Problem): void {
    if (problem.severity === 'error') this.lastError = { ...problem };
    const { range, code, message } = problem;
    const key = range ? `${range.file}:${range.from}:${code}` : message;
    if (this.seen.size < MAX_PROBLEMS) {
      if (!this.seen.has(key)) this.seen.set(key, problem);
    } else if (!this.seen.has(key) && !this.seen.has(problem.severity)) {
      const more = `There are further ${problem.severity}s from here on, which are not listed.`;
      this.seen.set(problem.severity, {
        severity: problem.severity,
        code: 'too-many-problems',
        message: more,
        range,
      });
    }
  }

  /** There are more errors than can be listed, so reading on would tell nothing. */
  get isOverflowing(): boolean {
    return this.seen.size > MAX_PROBLEMS && this.seen.has('error');
  }

  error(code: string, message: string, range?: Range, hint?: string): void {
    this.add({ severity: 'error', code, message, range, hint });
  }

  warn(code: string, message: string, range?: Range, hint?: string): void {
    this.add({ severity: 'warning', code, message, range, hint });
  }

  /** Drops the problems of one file, whose text is about to be replaced. */
  forget(file: string): void {
    for (const [key, { range }] of this.seen) if (range?.file === file) this.seen.delete(key);
  }

  /** Drops the problems of one kind, whose cause may have gone. */
  forgetCode(code: string): void {
    for (const [key, problem] of this.seen) if (problem.code === code) this.seen.delete(key);
  }

  /** Runs `work`, and returns its problems instead of recording them. */
  apart<T>(work: () => T): [result: T, problems: Problem[]] {
    const { seen, lastError } = this;
    this.seen = new Map();
    try {
      return [work(), this.all];
    } finally {
      [this.seen, this.lastError] = [seen, lastError];
    }
  }

  get all(): Problem[] {
    return [...this.seen.values()];
  }

  get hasErrors(): boolean {
    return this.all.some((problem) => problem.severity === 'error');
  }
}

/** Aborts the current evaluation because of an error in the program. It is always reported as a problem. */
export class Fault extends Error {
  /** The functions and formulas that were running, innermost first. */
  readonly trail: string[] = [];

  constructor(
    readonly code: string,
    message: string,
    public range?: Range,
    public hint?: string,
  ) {
    super(message);
  }

  get problem(): Problem {
    const callers = [...new Set(this.trail)].slice(0, 8);
    const trail = callers.length > 0 ? `Call trail: ${callers.join(', from ')}.` : '';
    const hint = `${this.hint ?? ''} ${trail}`.trim() || undefined;
    return { severity: 'error', code: this.code, message: this.message, range: this.range, hint };
  }
}
