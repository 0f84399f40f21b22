import { rootOf } from '../../books/members';
import { sideOf } from '../../books/sides';
import { MemberReader } from '../../runtime/members';
import { mapAmount, parseMoney, withoutSide } from '../../values/amount';
import { toText } from '../../values/convert';
import { negateDecimal, ZERO } from '../../values/decimal';
import { parseFormat } from '../../values/format';
import { is, type Amount } from '../../values/value';
import { FORMAT } from '../attributes/looks';
import type { FieldBox } from '../boxes/field';

const RUPEE = /^(?:₹|rs\.?|inr)$/i;

/** Whether a typed amount has a symbol or word that reading it would drop, as in `$500` or `5k`. */
export function hasStraySymbol({ runtime }: FieldBox, text: string): boolean {
  const symbol = parseMoney(withoutSide(text))?.currency;
  const base = runtime.masters.currency;
  return !!symbol && symbol.toLowerCase() !== base.toLowerCase() && !(RUPEE.test(symbol) && RUPEE.test(base));
}

/** What a master opens with, is limited to or is valued at. */
const BALANCES = new Set(['openingbalance', 'openingvalue', 'creditlimit', 'amount']);

/** Whether a field stores a balance of a stock item, or of a ledger whose group is an asset or an expense. */
function isNaturalDebit({ storage, runtime, frame }: FieldBox): boolean {
  if (!storage || !BALANCES.has(storage.key)) return false;
  const master = rootOf(storage.object.original);
  if (master.type.key !== 'ledger') return master.type.key === 'stockitem';
  return new MemberReader('isdeemedpositive', runtime).read(master, frame) === true;
}

/**
 * The amount that a user means by typing `text`, which parsed as `parsed`. A bare figure lies on the side that the
 * field is on, and a minus makes it negative there. Where the side is fixed or does not show, an amount of the other
 * side is stated as a negative figure, so that it cannot pass for an ordinary one.
 */
export function typedAmount(field: FieldBox, text: string, parsed: Amount): Amount {
  const { storage, value: present } = field;
  const isEntryAmount = storage?.key === 'amount' && storage.object.owner !== null;
  const entrySide = isEntryAmount ? sideOf(storage.object) : undefined;
  // The first amount of a new entry decides its side.
  if (isEntryAmount && entrySide === undefined) return parsed;
  const side =
    is('amount', present) && present.value !== ZERO ? present.debit : (entrySide ?? isNaturalDebit(field));
  const isSpelled = withoutSide(text) !== text;
  const money = isSpelled || !side ? parsed : mapAmount(parsed, negateDecimal);
  const showsSide = parseFormat(toText(field.setting(FORMAT))).side === true;
  const keepsSide = showsSide || (isSpelled && storage !== undefined);
  return { ...money, debit: entrySide ?? (keepsSide ? money.value < ZERO : side) };
}
