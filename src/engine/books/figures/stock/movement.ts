import type { DataObject } from '../../object';
import type { Bin } from './bins';
import type { StockLine } from './lines';

/** The side of the business that a voucher is on. Notes, rejections and returns are on that of their invoices. */
export type Trade = 'purchase' | 'sale';

/** `automatic` is what an item's behaviour adds, such as the consumption of all that is bought. */
export type Cause = Trade | 'journal' | 'manufacture' | 'material' | 'count' | 'automatic' | 'other';

/** What one allocation of a voucher does to one bin. Its lot is positive coming in, at the voucher's value. */
export interface Movement extends StockLine {
  readonly day: number;
  readonly voucher: DataObject;
  readonly bin: Bin;
  readonly cause: Cause;
  /** A return is counted against the column of what it returns. */
  readonly column: 'inward' | 'outward';
  /**
   * `cost`: the goods come in, or go back, at their own value. `issue`: they leave, or come back, at what the
   * stock costs. `transfer`: they keep their cost on the way from one bin to another.
   */
  readonly effect: 'cost' | 'issue' | 'transfer';
  /** The line of an invoice or a return, which under a tracking number is not what moves. */
  readonly invoiced: StockLine | undefined;
  /** The same for all movements under one tracking number, whose goods have one cost. */
  readonly consignment: object | undefined;
}
