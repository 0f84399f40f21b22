import { countBefore } from '../sorted-list';

/** Totals that are kept as they stood at the end of each day with a posting. */
export class Running<Totals> {
  private readonly days: number[] = [];
  private readonly totals: Totals[] = [];

  constructor(private readonly opening: Totals) {}

  get latest(): Totals {
    return this.totals.at(-1) ?? this.opening;
  }

  /** Days must come in order. */
  record(day: number, totals: Totals): void {
    if (this.days.at(-1) !== day) this.days.push(day);
    this.totals[this.days.length - 1] = totals;
  }

  /** The totals at the end of a day. */
  at(day: number): Totals {
    return this.totals[countBefore(this.days, (each) => each <= day) - 1] ?? this.opening;
  }
}
