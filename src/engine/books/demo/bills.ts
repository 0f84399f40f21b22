import { date } from '../../values/calendar';
import { BANK, FIRST_DAY, type Party } from './business';
import { accounting, entry } from './documents';
import type { Firm } from './firm';
import { money, total, type ObjectLiteral } from './literals';
import { openingBill } from './masters';

export interface OpenBill {
  readonly name: string;
  readonly party: Party;
  /** When it will be paid. */
  readonly day: number;
  paise: number;
}

/** The bills that are open, and the receipts and payments that settle them. */
export class Bills {
  private readonly openBills = new Map<Party, OpenBill[]>();
  /** The parties that pay or are paid on each day of the year. */
  private readonly settlingByDay: Party[][] = [];
  private settlingDay = 0;

  constructor(private readonly firm: Firm) {
    for (const party of [...firm.business.customers, ...firm.business.suppliers]) {
      if (party.opening > 0)
        this.raise(party, openingBill(party).name, party.opening, openingBill(party).day);
    }
  }

  raise(party: Party, name: string, paise: number, from = this.firm.day): OpenBill {
    const day = Math.max(
      from + party.creditDays + party.lateness + this.firm.random.between(-4, 8),
      FIRST_DAY,
    );
    const bill = { name, party, day, paise };
    if (!this.openBills.get(party)?.push(bill)) this.openBills.set(party, [bill]);
    (this.settlingByDay[day - FIRST_DAY] ??= []).push(party);
    return bill;
  }

  /** A receipt or payment for a party's bills that are due, or nearly so. */
  settlement(): ObjectLiteral | undefined {
    while (this.settlingDay <= this.firm.day - FIRST_DAY) {
      const party = this.settlingByDay[this.settlingDay]?.pop();
      if (!party) {
        this.settlingDay++;
        continue;
      }
      const open = this.openBills.get(party) ?? [];
      const due = open.filter((bill) => bill.day <= this.firm.day + 7);
      if (!due.some((bill) => bill.day <= this.firm.day)) continue;
      this.openBills.set(
        party,
        open.filter((bill) => bill.day > this.firm.day + 7),
      );
      return this.settle(party, due);
    }
    return undefined;
  }

  private settle(party: Party, bills: readonly OpenBill[]): ObjectLiteral {
    const sign = party.group === 'Sundry Creditors' ? -1 : 1;
    const paise = sign * total(bills, (bill) => bill.paise);
    const BillAllocations = bills.map((bill) => ({
      Name: bill.name,
      BillType: 'Agst Ref',
      Amount: money(sign * bill.paise),
    }));
    for (const bill of bills) bill.paise = 0;
    const InstrumentNumber = String(this.firm.random.between(100_000, 999_999));
    const isCheque = this.firm.random.next() < 0.3;
    const slip = {
      Date: date(this.firm.day),
      InstrumentDate: date(this.firm.day),
      InstrumentNumber,
      TransactionType: isCheque ? 'Cheque' : 'e-Fund Transfer',
      Amount: money(-paise),
      PaymentFavouring: party.name,
    };
    const entries = [
      entry(party.name, paise, { IsPartyLedger: true, BillAllocations }),
      entry(BANK, -paise, { BankAllocations: [slip] }),
    ];
    const narration = `${sign > 0 ? 'Received' : 'Paid'} by ${isCheque ? 'cheque' : 'NEFT'} ${InstrumentNumber}`;
    return this.firm.voucher(sign > 0 ? 'Receipt' : 'Payment', accounting(narration, entries, party.name));
  }
}
