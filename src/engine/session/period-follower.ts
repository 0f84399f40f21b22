import type { Books } from '../books/books';
import type { Update } from '../books/changes/history';
import { titleOf } from '../books/editing/checks';
import { flagOf } from '../books/members';
import type { DataObject, Period } from '../books/object';
import { dayOfVoucher } from '../books/voucher-list';
import { SET_VARIABLE } from '../report/attributes/structure';
import type { Overrides } from '../report/report-variables';
import type { ScreenStack } from '../report/screens/screen-stack';
import type { Scope } from '../runtime/variable';
import { date } from '../values/calendar';
import { toText } from '../values/convert';
import { is } from '../values/value';

const [FROM, TO] = ['svfromdate', 'svtodate'];

/**
 * Keeps saved vouchers from going unseen, whatever saved them. A period that is all of the books follows them,
 * and otherwise the user is told of each that lies outside the period shown.
 */
export class PeriodFollower {
  private hasChanged = false;
  private wasInTransaction = false;
  private whole: Period;
  private name: string;
  private readonly saved = new Set<DataObject>();
  private unsubscribe: () => void;

  constructor(
    private readonly stack: ScreenStack,
    private readonly overrides: Overrides,
    private books: Books,
  ) {
    [this.whole, this.name] = [books.period, books.name];
    this.unsubscribe = books.subscribe((update) => this.take(update));
  }

  /** The books have changed since the last `settle`, or the transaction that held it up has ended. */
  get isDue(): boolean {
    return this.hasChanged || (this.wasInTransaction && !this.books.inTransaction);
  }

  /** It is due, or the last notice came beside a box and is to be given again. */
  get isUnsettled(): boolean {
    return this.isDue || this.saved.size > 0;
  }

  /** Follows other books from now on. */
  follow(books: Books): void {
    this.dispose();
    this.saved.clear();
    [this.books, this.whole, this.name] = [books, books.period, books.name];
    this.unsubscribe = books.subscribe((update) => this.take(update));
  }

  dispose(): void {
    this.unsubscribe();
  }

  /** Call it at the end of an operation, when the screen that the user will see is on top. */
  settle(): void {
    this.hasChanged = false;
    this.wasInTransaction = this.books.inTransaction;
    if (this.wasInTransaction) return;
    this.movePeriod();
    this.followRenaming();
    if (this.saved.size > 0) this.tellUnseen();
  }

  private take({ set, committed }: Update): void {
    const { store } = this.books;
    this.hasChanged = true;
    for (const { type, id } of committed ? set.changes : []) {
      const voucher = type === store.voucherType.name ? store.vouchers.withId(id) : undefined;
      if (voucher) this.saved.add(voucher);
    }
  }

  /** Formulas find the company by SVCurrentCompany, so that takes its new name. */
  private followRenaming(): void {
    const [before, after] = [this.name, (this.name = this.books.name)];
    const variable = this.stack.runtime.system.variable('svcurrentcompany');
    if (before === after || variable?.value !== before) return;
    variable.set(after);
    variable.settle();
  }

  /** Each report has its period from the screen beneath, so this stops at the first with a period of its own. */
  private movePeriod(): void {
    const { stack, overrides } = this;
    const [before, after] = [this.whole, (this.whole = this.books.period)];
    if ((before.from === after.from && before.to === after.to) || overrides.has(FROM) || overrides.has(TO))
      return;
    if (!move(stack.runtime.session.scope, before, after)) return;
    for (const { tree } of stack.screens) {
      if (!tree) continue;
      const definitions = [tree.root, ...tree.root.children].map(({ definition }) => definition);
      const sets = definitions.flatMap((definition) => definition.entries(SET_VARIABLE));
      if (sets.some(({ key }) => key === FROM || key === TO) || !move(tree.scope, before, after)) return;
    }
  }

  private tellUnseen(): void {
    const { stack, books, saved } = this;
    const { runtime } = stack;
    const shown = runtime.period(stack.top?.tree?.root.frame ?? runtime.system);
    const isUnseen = (voucher: DataObject): boolean =>
      (dayOfVoucher(voucher) < shown.from || dayOfVoucher(voucher) > shown.to) &&
      !flagOf(voucher, 'iscancelled') &&
      books.store.holds(voucher);
    const [first, ...others] = [...saved].filter(isUnseen);
    // The key that answers a box clears the notice, and may close the screen, so it is given again after that.
    if (!stack.dialog) saved.clear();
    if (!first) return;
    const period = `outside the period ${[shown.from, shown.to].map((day) => toText(date(day))).join(' to ')}`;
    const message =
      others.length === 0
        ? `${titleOf(first)} is saved, but lies ${period}. Change the period to see it.`
        : `${others.length + 1} saved vouchers lie ${period}, such as ${titleOf(first)}. Change the period to see them.`;
    if (!stack.notice?.includes(message)) stack.notice = [stack.notice, message].filter(Boolean).join('\n');
    runtime.program.problems.warn('saved-outside-period', message);
  }
}

/** Gives a scope that has one period another. It tells whether it had that one, or none of its own. */
function move({ variables }: Scope, before: Period, after: Period): boolean {
  const ends = [
    [variables.get(FROM), before.from, after.from],
    [variables.get(TO), before.to, after.to],
  ] as const;
  if (ends.some(([end, day]) => end && !(is('date', end.value) && end.value.day === day))) return false;
  for (const [end, , day] of ends) {
    end?.set(date(day));
    end?.settle();
  }
  return true;
}
