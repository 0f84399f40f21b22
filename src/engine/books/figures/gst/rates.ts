/** The GST rates of a line or a master. They come whole from one source, and are never mixed from several. */
import { toDecimal } from '../../../values/convert';
import {
  absDecimal,
  addDecimals,
  decimal,
  decimalText,
  divideDecimals,
  ZERO,
  type Decimal,
} from '../../../values/decimal';
import { unreserved } from '../../../values/names';
import { moneyOf, textOf } from '../../members';
import type { DataObject, Warn } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { chosenSource, describe, detailsOf, inOrder, isAppropriated, isExcluded } from './sources';
import { isItemLine, wordOf, type Candidates } from './sources';

export type DutyHead = 'igst' | 'cgst' | 'sgst' | 'cess';

export interface GstRates extends Readonly<Record<DutyHead, Decimal>> {
  /** Money for each unit, where the others are percentages. */
  readonly cessPerUnit: Decimal;
  readonly taxability: string;
  readonly isReverseCharge: boolean;
}

/** As TallyPrime spells them, and as Tally.ERP 9 did. */
const HEADS: readonly (readonly [DutyHead, RegExp])[] = [
  ['igst', /^(?:igst|integratedtax)$/],
  ['cgst', /^(?:cgst|centraltax)$/],
  ['sgst', /^(?:sgst|utgst|statetax|uttax)/],
  ['cess', /^cess/],
];

export const dutyHeadNamed = (folded: string): DutyHead | undefined =>
  HEADS.find(([, spelling]) => spelling.test(folded))?.[0];

const UNTAXED = /^(?:exempt|nilrated|nongst)/;
const TWO = decimal(2);

/** Undefined if the holder of these rate details states neither a rate nor that there is no tax. */
function ratesIn(holder: DataObject, taxability: string, isReverseCharge: boolean): GstRates | undefined {
  const isUntaxed = UNTAXED.test(taxability.toLowerCase().replace(/\W/g, ''));
  const stated = (head: DutyHead, key = 'gstrate'): Decimal =>
    (isUntaxed ? [] : holder.list('ratedetails'))
      .filter((each) => dutyHeadNamed(wordOf(each, 'gstratedutyhead')) === head)
      .map((each) => toDecimal(each.value(key)))
      .find((rate) => rate !== ZERO) ?? ZERO;
  const igst = stated('igst') || addDecimals(stated('cgst'), stated('sgst'));
  const [cess, cessPerUnit] = [stated('cess'), stated('cess', 'gstrateperunit')];
  if (!isUntaxed && [igst, cess, cessPerUnit].every((rate) => rate === ZERO)) return undefined;
  const half = divideDecimals(igst, TWO);
  const [cgst, sgst] = [stated('cgst') || half, stated('sgst') || half];
  return { igst, cgst, sgst, cess, cessPerUnit, taxability: taxability || 'Taxable', isReverseCharge };
}

/** The slab that a line's price for one unit, after its discount, falls in. The last slab has no limit. */
function slabFor(slabs: readonly DataObject[], { line, billed }: Candidates): DataObject | undefined {
  if (!line || billed === ZERO) return undefined;
  const price = absDecimal(divideDecimals(moneyOf(line, 'amount'), billed));
  const limit = (slab: DataObject): Decimal | number => toDecimal(slab.value('toitemrate')) || Infinity;
  return slabs.filter((slab) => price <= limit(slab)).sort((a, b) => (limit(a) < limit(b) ? -1 : 1))[0];
}

function statedBy(store: StoredBooks, master: DataObject, candidates: Candidates): GstRates | undefined {
  const details = detailsOf(store, master, 'gstdetails', candidates.day);
  if (!details) return undefined;
  const statewise = details.list('statewisedetails').at(-1) ?? details;
  const slab = slabFor(statewise.list('gstslabrates'), candidates);
  const taxability = (slab && textOf(slab, 'taxability')) || textOf(details, 'taxability');
  return ratesIn(
    slab ?? statewise,
    unreserved(taxability),
    details.get('isreversechargeapplicable') === true,
  );
}

function firstStated(
  store: StoredBooks,
  masters: readonly DataObject[],
  candidates: Candidates,
): { master: DataObject; rates: GstRates } | undefined {
  for (const master of masters) {
    const rates = statedBy(store, master, candidates);
    if (rates) return { master, rates };
  }
  return undefined;
}

/**
 * The line's own rates, else those of the first master that states any. Undefined where GST does not apply, and for
 * a ledger line that is spread over the item lines, which is taxed with them.
 */
export function ratesFor(store: StoredBooks, candidates: Candidates, warn?: Warn): GstRates | undefined {
  const { line, stock, accounts } = candidates;
  if (line && !isItemLine(line) && isAppropriated(store, line)) return undefined;
  const isReverseCharge = wordOf(line, 'gstovrdnisrevchargeappl') === 'applicable';
  const own = line && ratesIn(line, unreserved(textOf(line, 'gstovrdntaxability')), isReverseCharge);
  if (own || isExcluded(candidates)) return own;
  const found = firstStated(store, inOrder(candidates, 'gst'), candidates);
  const isChoice = found && stock.includes(found.master) && chosenSource(candidates, 'gst') === '';
  const other = isChoice ? firstStated(store, accounts, candidates) : undefined;
  if (found && other && other.rates.igst !== found.rates.igst) {
    const [taken, left] = [found, other].map(
      ({ master, rates }) => `${decimalText(rates.igst)}% of the ${describe(master)}`,
    );
    warn?.(
      'gst-sources-differ',
      `A line takes the GST rate ${taken ?? ''}, and not the ${left ?? ''}.`,
      "Tally asks the ledger first unless the company's GST details put the stock item first.",
    );
  }
  return found && { ...found.rates, isReverseCharge: isReverseCharge || found.rates.isReverseCharge };
}
