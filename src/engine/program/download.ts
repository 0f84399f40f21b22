/** Starts to fetch something that has not come, and throws. What asked for it can be repeated once it has. */
export type Await = (download: Download<unknown>) => void;

/** A part of the library, which the page fetches when a program first needs it. */
export class Download<T> {
  private value: T | undefined;

  constructor(private readonly load: () => Promise<T>) {}

  /** One that is at hand. */
  static of<T>(value: T): Download<T> {
    const download = new Download<T>(() => Promise.resolve(value));
    download.value = value;
    return download;
  }

  /** Undefined until it has come. */
  get present(): T | undefined {
    return this.value;
  }

  get(wait?: Await): T {
    if (this.value === undefined) wait?.(this);
    if (this.value === undefined) throw new Error('A part of the library is used before it is fetched.');
    return this.value;
  }

  async fetch(): Promise<this> {
    this.value ??= await this.load();
    return this;
  }
}
