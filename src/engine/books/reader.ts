import { parseDate } from '../values/calendar';
import { ValueError } from '../values/error';
import { Books } from './books';
import { startMismatch } from './comparison';
import { dropAgreedFigures, namedPeriod } from './reading/basis';
import type { CompanyFiles } from './reading/companies';
import { DataError, startOf, type DataProblem } from './reading/data-error';
import { FileReader } from './reading/file-reader';
import { BooksBuilder } from './reading/books-builder';
import { MAX_FILE_BYTES, tooManyBytes } from './reading/limits';

export { DataError, type CompanyFiles, type DataProblem };

/** Takes one file's bytes a piece at a time. Either method may throw a DataError. */
export interface FileWriter {
  write(chunk: Uint8Array): void;
  end(): void;
}

/** Reads Tally's XML and JSON exports, in any order, into one company's books. */
export class BooksReader {
  private readonly builder = new BooksBuilder();
  private readonly unfinished = new Set<{ readonly name: string }>();
  private lastPlace = startOf('');
  private failure: DataError | undefined;

  /** How much has been read so far. */
  get counts(): { masters: number; vouchers: number } {
    return { masters: this.builder.masters.size, vouchers: this.builder.vouchers.size };
  }

  /** Starts a file. With its `size` in bytes, one that is too large is refused before any of it is read. */
  file(name: string, size = 0): FileWriter {
    let written = 0;
    const checkSize = (bytes: number): void => {
      if (bytes > MAX_FILE_BYTES) throw tooManyBytes(startOf(name));
    };
    this.attempt(() => checkSize(size));
    const { builder } = this;
    const source = builder.source(name);
    const reader = new FileReader(name, {
      object: (element) => {
        this.lastPlace = element;
        builder.object(element, source);
      },
      company: (company, at) => builder.companyName(company, at, source),
      skipped: (message, at) => builder.warnings.add('data-skipped', message, message, at),
      period: (end, text) => (source[end] = parseDate(text)?.day),
    });
    this.unfinished.add(source);
    return {
      write: (chunk) =>
        this.attempt(() => {
          checkSize((written += chunk.length));
          reader.write(chunk);
        }),
      end: () => {
        this.attempt(() => reader.end());
        this.unfinished.delete(source);
      },
    };
  }

  /** The books, whole, and the companies that were merged into them. Once any file has failed, this fails too. */
  finish(): { books: Books; warnings: DataProblem[]; companies: CompanyFiles[] } {
    return this.attempt(() => {
      const [open] = this.unfinished;
      if (open) throw new Error(`${open.name} has not been read to its end.`);
      const { builder } = this;
      const companies = builder.companies();
      const books = new Books(builder.finish());
      dropAgreedFigures(books.store, namedPeriod(builder.sources));
      const start = startMismatch(books.store);
      if (start) {
        const hint = 'Load the masters and all vouchers from one first day.';
        builder.warnings.add(
          'data-start-differs',
          '',
          start.message,
          startOf(builder.sources[0]?.name ?? ''),
          hint,
        );
      }
      return { books, warnings: builder.warnings.list(), companies };
    });
  }

  private attempt<T>(step: () => T): T {
    if (this.failure) throw this.failure;
    try {
      return step();
    } catch (error) {
      if (error instanceof DataError) this.failure = error;
      // Figures that are each in range can still add or multiply up to one that is not.
      if (error instanceof ValueError)
        this.failure = new DataError('data-bad-value', error.message, this.lastPlace);
      throw this.failure ?? error;
    }
  }
}

/** Reads files that are in memory. Warnings are dropped: `BooksReader` gives them. */
export function readBooks(files: Iterable<readonly [name: string, content: Uint8Array | string]>): Books {
  const reader = new BooksReader();
  for (const [name, content] of files) {
    const file = reader.file(name);
    file.write(typeof content === 'string' ? new TextEncoder().encode(content) : content);
    file.end();
  }
  return reader.finish().books;
}
