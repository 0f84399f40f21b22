import type { DataPosition } from './data-error';

/** An XML element, or the JSON that mirrors one. */
export interface Element extends DataPosition {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Meaningful only where there are no children. */
  text: string;
  children: Element[] | undefined;
}

/** Tally writes attributes in capitals, and other programs as they please. */
export function attribute(element: Element, upperName: string): string | undefined {
  const { attributes } = element;
  for (const name in attributes) if (name.toUpperCase() === upperName) return attributes[name];
  return undefined;
}

export const child = (element: Element | undefined, upperName: string): Element | undefined =>
  element?.children?.find((each) => each.name.toUpperCase() === upperName);

/** Where a reader of one format hands what it finds. */
export interface ExportSink {
  /** A whole master or voucher. */
  object(element: Element): void;
  company(name: string, at: DataPosition): void;
  /** Something that looks like an object, and is left out. */
  skipped?(message: string, at: DataPosition): void;
  /** One end of the period that the file says it is for. */
  period?(end: 'from' | 'to', date: string): void;
}

/** Takes one file's text a piece at a time. Either method may throw a DataError. */
export interface TextReader {
  write(text: string): void;
  end(): void;
}
