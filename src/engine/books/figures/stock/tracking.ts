/** Goods under a tracking number move with the notes, and are worth what the invoices say. */
import { absDecimal, negateDecimal, subtractDecimals, ZERO } from '../../../values/decimal';
import type { Decimal } from '../../../values/decimal';
import type { DataObject } from '../../object';
import { Running } from '../running';
import { addLots, lesser, lotAtRate, NOTHING, subtractLots, valueAtRate, type Lot } from './lot';
import type { Movement, Trade } from './movement';

/** The lines under one tracking number in one bin, from the first until notes and invoices agree. */
export class Track {
  /** What the notes have moved and the invoices have not billed. It has the other sign if the bill came first. */
  readonly pending = new Running(NOTHING);
  readonly vouchers = new Set<DataObject>();
  /** The day of its last line. */
  lastDay: number;
  private noted = NOTHING;
  private billed = NOTHING;

  constructor(
    readonly number: string,
    readonly first: Movement,
  ) {
    this.lastDay = first.day;
  }

  get voucher(): DataObject {
    return this.first.voucher;
  }

  get trade(): Trade {
    return this.first.cause === 'sale' ? 'sale' : 'purchase';
  }

  get balance(): Decimal {
    return this.pending.latest.count;
  }

  /** Takes a part of a line, and returns what that adds to the goods that have moved. */
  add({ day, voucher, invoiced }: Movement, part: Lot): Lot {
    const before = addLots(this.billed, this.pending.latest);
    if (invoiced) this.billed = addLots(this.billed, part);
    else this.noted = addLots(this.noted, part);
    const { noted, billed } = this;
    const count = subtractDecimals(noted.count, billed.count);
    const ahead = absDecimal(noted.count) >= absDecimal(billed.count) ? noted : billed;
    this.pending.record(day, count === ZERO ? NOTHING : lotAtRate(count, ahead));
    this.vouchers.add(voucher);
    this.lastDay = day;
    return subtractLots(addLots(billed, this.pending.latest), before);
  }
}

/** Matches the notes of one item with its invoices. */
export class Tracking {
  readonly tracks: Track[] = [];
  /** The tracks that are not settled, by side, number and party. */
  private readonly open = new Map<string, Track[]>();

  /** What a line really moves. It settles the track of its own bin first, and then the others of its number. */
  enter(line: Movement, number: string, party: string): Movement[] {
    const partyless = `${line.cause}\n${number.toLowerCase()}\n`;
    const key = this.open.has(partyless) ? partyless : partyless + party;
    const open = this.open.get(key) ?? [];
    const own = open.find(({ first }) => first.bin === line.bin);
    const movements: Movement[] = line.invoiced ? [{ ...line, ...NOTHING }] : [];
    let rest: Lot = line;
    const enterIn = (track: Track, count: Decimal): void => {
      const part = { count, value: valueAtRate(count, rest) };
      const bin = line.invoiced ? track.first.bin : line.bin;
      const moved = track.add(line, part);
      movements.push({ ...line, ...moved, bin, additional: ZERO, invoiced: undefined, consignment: track });
      rest = subtractLots(rest, part);
    };

    for (const track of own ? new Set([own, ...open]) : open) {
      // The count that a line of this kind must have to settle the track.
      const wanted = line.invoiced ? track.balance : negateDecimal(track.balance);
      if (rest.count === ZERO || wanted < ZERO !== rest.count < ZERO) continue;
      const size = lesser(absDecimal(wanted), absDecimal(rest.count));
      enterIn(track, wanted < ZERO ? negateDecimal(size) : size);
    }
    if (rest.count !== ZERO) {
      const track = own && own.balance !== ZERO ? own : new Track(number, { ...line, ...rest });
      if (track !== own) for (const list of [this.tracks, open]) list.push(track);
      enterIn(track, rest.count);
    }
    const unsettled = open.filter(({ balance }) => balance !== ZERO);
    if (unsettled.length > 0) this.open.set(key, unsettled);
    else this.open.delete(key);
    return movements;
  }
}
