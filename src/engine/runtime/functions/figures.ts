/** The `$$` functions that work figures out of the books: for another period, by age, by ledger and by price level. */
import { costShares } from '../../books/entries';
import { inForceOn, textOf } from '../../books/members';
import type { DataObject } from '../../books/object';
import { formula, optional, word } from '../../syntax/slots';
import { compare, equals } from '../../values/compare';
import { convert, toLogical, toNumber, toText } from '../../values/convert';
import { ValueError } from '../../values/error';
import { foldText, unreserved } from '../../values/names';
import { add } from '../../values/operators';
import { dataTypeNamed, emptyOf, is, isEmpty, type Value } from '../../values/value';
import type { Frame } from '../frame';
import { MemberReader, memberValue, nameOf } from '../members';
import type { FunctionRecord } from '../records';
import { Scope } from '../variable';
import { ZERO } from '../../values/decimal';

const read = (object: DataObject, key: string, frame: Frame): Value =>
  memberValue(new MemberReader(key, frame.runtime).read(object, frame), key);

function listed(object: DataObject | null | undefined, key: string, frame: Frame): readonly DataObject[] {
  const member = object && new MemberReader(key, frame.runtime).read(object, frame);
  return Array.isArray(member) ? member : [];
}

const total = (amounts: readonly Value[]): Value => amounts.reduce(add, emptyOf('amount'));
const isDebit = (value: Value): boolean => is('amount', value) && value.value < ZERO;

/** A frame in which one end of the period has another day. */
function dated(frame: Frame, end: 'From' | 'To', day: Value): Frame {
  const inner = frame.copy();
  inner.scope = new Scope('column', frame.scope);
  inner.scope.variables.set(
    `sv${end.toLowerCase()}date`,
    frame.runtime.newVariable({ name: `SV${end}Date`, type: 'date', start: day }),
  );
  return inner;
}

function billsOf(frame: Frame): readonly DataObject[] {
  const { object, runtime } = frame;
  if (!object || object.original.type.key === 'bill') return object ? [object] : [];
  const query = { type: 'Bills', childOf: toText(nameOf(object, frame)), belongsTo: true };
  return runtime.books.gather(query, () => runtime.period(frame)) ?? [];
}

/** The slab of an item's price list that is in force for a level, a day and a quantity. */
function slab(
  [item, level = null, day = null, quantity]: readonly (Value | undefined)[],
  frame: Frame,
): DataObject | undefined {
  const since = (list: DataObject): Value => convert(list.value('date'), 'date') ?? null;
  const [latest] = listed(frame.runtime.books.find('Stock Item', toText(item)), 'fullpricelist', frame)
    .filter((list) => equals(list.value('pricelevel'), level) && compare(since(list), day) <= 0)
    .sort((a, b) => compare(since(b), since(a)));
  const count = Math.abs(toNumber(quantity));
  const bound = (each: DataObject, key: string): number => toNumber(convert(each.value(key), 'quantity'));
  return latest
    ?.list('pricelevellist')
    .find((each) => count >= bound(each, 'startingfrom') && count < (bound(each, 'endingat') || Infinity));
}

/** An item's maximum retail price on a day: that of a state, or else the one for any state. */
function retailPrice([item, day = null, state]: readonly (Value | undefined)[], frame: Frame): Value {
  const { runtime } = frame;
  const on = convert(day, 'date');
  const revisions = listed(runtime.books.find('Stock Item', toText(item)), 'mrpdetails', frame);
  const rates = inForceOn(revisions, is('date', on) ? on.day : runtime.period(frame).to, 'fromdate')?.list(
    'mrpratedetails',
  );
  const rateIn = (name: string): DataObject | undefined =>
    rates?.find((each) => foldText(unreserved(textOf(each, 'statename')) || 'Any') === foldText(name));
  return (rateIn(toText(state)) ?? rateIn('Any'))?.value('mrprate') ?? null;
}

const toShop = (money: number): string =>
  `<CATEGORYALLOCATIONS.LIST><COSTCENTREALLOCATIONS.LIST><NAME>Shop</NAME><AMOUNT>${money}</AMOUNT></COSTCENTREALLOCATIONS.LIST></CATEGORYALLOCATIONS.LIST>`;

const RECEIPT = `<COSTCENTRE NAME="Shop"/><LEDGER NAME="Mira"><PARENT>Sundry Debtors</PARENT></LEDGER>
<VOUCHER VCHTYPE="Receipt"><DATE>20250405</DATE>
<ALLLEDGERENTRIES.LIST><LEDGERNAME>Mira</LEDGERNAME><AMOUNT>500</AMOUNT>${toShop(100)}
<BILLALLOCATIONS.LIST><NAME>S7</NAME><AMOUNT>300</AMOUNT></BILLALLOCATIONS.LIST>
<BILLALLOCATIONS.LIST><NAME>S8</NAME><AMOUNT>200</AMOUNT></BILLALLOCATIONS.LIST></ALLLEDGERENTRIES.LIST>
<ALLLEDGERENTRIES.LIST><LEDGERNAME>Mira</LEDGERNAME><AMOUNT>-20</AMOUNT>${toShop(-20)}</ALLLEDGERENTRIES.LIST>
<ALLLEDGERENTRIES.LIST><LEDGERNAME>Cash</LEDGERNAME><AMOUNT>-480</AMOUNT></ALLLEDGERENTRIES.LIST></VOUCHER>`;

const PRICE_LIST = `<STOCKITEM NAME="Tea"><FULLPRICELIST.LIST><DATE>20250401</DATE><PRICELEVEL>Trade</PRICELEVEL>
<PRICELEVELLIST.LIST><ENDINGAT>10 kg</ENDINGAT><RATE>300/kg</RATE></PRICELEVELLIST.LIST>
<PRICELEVELLIST.LIST><STARTINGFROM>10 kg</STARTINGFROM><RATE>270/kg</RATE><DISCOUNT>2</DISCOUNT></PRICELEVELLIST.LIST>
</FULLPRICELIST.LIST></STOCKITEM>`;

const ofReceipt = (term: string, shows: string): FunctionRecord['example'] => ({
  formula: `$$CollectionField:(${term}):1:Voucher`,
  data: RECEIPT,
  shows,
});

const POSTS = { '': 'posts', Dr: 'debits', Cr: 'credits' };

const totalOnSide = (lines: readonly DataObject[], side: keyof typeof POSTS): Value =>
  total(
    lines.map((line) => line.value('amount')).filter((money) => !side || isDebit(money) === (side === 'Dr')),
  );

/** The functions for what a voucher posts, debits and credits to the ledgers that a master stands for. */
const postedTotals = (
  abbreviation: string,
  master: string,
  example: string,
  isWithin: (ledger: Value, name: Value, frame: Frame) => boolean,
): FunctionRecord[] =>
  (['', 'Dr', 'Cr'] as const).map((side) => ({
    name: `OrigVch${abbreviation}${side}Total`,
    slots: [formula(master), optional(formula('setting'))],
    help: `What the current voucher ${POSTS[side]} to a ${master}.`,
    example: ofReceipt(
      `$$OrigVch${abbreviation}${side}Total:"${example}"`,
      { '': '480.00', Dr: '20.00', Cr: '500.00' }[side],
    ),
    call: ([name = null], frame) =>
      totalOnSide(
        listed(frame.object, 'allledgerentries', frame).filter((entry) =>
          isWithin(entry.value('ledgername'), name, frame),
        ),
        side,
      ),
  }));

export const FIGURE_FUNCTIONS: readonly FunctionRecord[] = [
  ...(['From', 'To'] as const).map((end): FunctionRecord => ({
    name: `${end}Value`,
    slots: [formula('date'), formula('value')],
    help: `Evaluates a formula for a period that ${end === 'From' ? 'starts' : 'ends'} on another day.`,
    example: { formula: `$$${end}Value:"5-May-2025":##SV${end}Date`, shows: '5-May-2025' },
    compile:
      ({ runtime, args: [day, term] }) =>
      (frame) =>
        runtime.value(term, dated(frame, end, runtime.value(day, frame))),
  })),
  {
    name: 'CurrentValue',
    slots: [formula('value')],
    help: "Evaluates a formula as on the current voucher's date, or else the working date.",
    example: ofReceipt('$$CurrentValue:##SVToDate', '5-Apr-2025'),
    compile:
      ({ runtime, args: [term] }) =>
      (frame) => {
        const own = frame.object && read(frame.object, 'date', frame);
        const day = isEmpty(own) ? (frame.variable('svcurrentdate')?.value ?? null) : own;
        return runtime.value(term, dated(frame, 'To', day));
      },
  },
  {
    name: 'InitValue',
    slots: [word('data type')],
    help: 'The empty value of a data type.',
    example: { formula: '$$InitValue:"Amount" + 5', shows: '5.00' },
    call([name]) {
      const type = dataTypeNamed(toText(name));
      if (!type) throw new ValueError('bad-argument', `"${toText(name)}" is not a data type.`);
      return emptyOf(type);
    },
  },
  {
    name: 'BillValue',
    slots: ['debits', 'credits', 'from age', 'below age', 'by due date'].map((label) =>
      optional(formula(label)),
    ),
    help: 'What is pending on the current bill, or on the bills of the current ledger or group, within a span of ages in days.',
    example: { formula: '$$CollectionField:($$BillValue = $ClosingBalance):1:Bills', shows: 'Yes' },
    call([debits = true, credits = true, least, below, byDueDate], frame) {
      const { to } = frame.runtime.period(frame);
      const counted = billsOf(frame).flatMap((bill) => {
        const [pending, since] = [
          read(bill, 'closingbalance', frame),
          read(bill, toLogical(byDueDate) ? 'billduedate' : 'billdate', frame),
        ];
        const age = is('date', since) ? to - since.day : 0;
        const isOfAge = age >= (toNumber(least) || -Infinity) && age < (toNumber(below) || Infinity);
        return isOfAge && toLogical(isDebit(pending) ? debits : credits) ? [pending] : [];
      });
      return total(counted);
    },
  },
  ...postedTotals('Led', 'ledger', 'Mira', (ledger, name) => equals(ledger, name)),
  ...postedTotals('Grp', 'group', 'Sundry Debtors', (ledger, name, { runtime }) =>
    runtime.masters.belongsTo('Ledger', toText(ledger), toText(name)),
  ),
  ...(['', 'Dr', 'Cr'] as const).map((side): FunctionRecord => ({
    name: `OrigVchLedCst${side}Total`,
    slots: [formula('ledger'), formula('cost centre'), optional(formula('setting'))],
    help: `What the current voucher ${POSTS[side]} to a cost centre and those under it, through a ledger or, with a blank, any.`,
    example: ofReceipt(
      `$$OrigVchLedCst${side}Total:"Mira":"Shop"`,
      { '': '80.00', Dr: '20.00', Cr: '100.00' }[side],
    ),
    call: ([ledger = null, centre], frame) =>
      totalOnSide(
        listed(frame.object, 'allledgerentries', frame)
          .filter((entry) => isEmpty(ledger) || equals(entry.value('ledgername'), ledger))
          .flatMap(costShares)
          .filter((share) =>
            frame.runtime.masters.belongsTo('Cost Centre', textOf(share, 'name'), toText(centre)),
          ),
        side,
      ),
  })),
  {
    name: 'FirstContraAcc',
    slots: [formula('is debit')],
    help: 'The first ledger that the current voucher credits, or with No that it debits.',
    example: ofReceipt('$$FirstContraAcc:Yes', 'Mira'),
    call: ([debit], frame) =>
      listed(frame.object, 'allledgerentries', frame)
        .find((entry) => isDebit(entry.value('amount')) !== toLogical(debit))
        ?.value('ledgername') ?? '',
  },
  {
    name: 'FNBillAllocTotal',
    slots: [formula('bill')],
    help: 'What the current voucher allocates to a bill.',
    example: ofReceipt('$$FNBillAllocTotal:"S7"', '300.00'),
    call: ([bill = null], frame) =>
      total(
        listed(frame.object, 'allledgerentries', frame)
          .flatMap((entry) => entry.list('billallocations'))
          .flatMap((each) => (equals(each.value('name'), bill) ? [each.value('amount')] : [])),
      ),
  },
  ...(
    [
      ['Price', 'rate', 'rate'],
      ['Discount', 'discount', 'number'],
    ] as const
  ).map(([name, key, type]): FunctionRecord => ({
    name: `Get${name}FromLevel`,
    slots: [formula('item'), formula('price level'), formula('date'), formula('quantity')],
    help: `The ${key} in an item's price list for a level, a day and a quantity.`,
    example: {
      formula: `$$Get${name}FromLevel:"Tea":"Trade":"5-Apr-2025":12`,
      data: PRICE_LIST,
      shows: name === 'Price' ? '270.00/kg' : '2',
    },
    call: (args, frame) => convert(slab(args, frame)?.value(key) ?? null, type) ?? null,
  })),
  {
    name: 'GetEIStkItemMRP',
    slots: [formula('item'), formula('date'), optional(formula('state'))],
    help: "An item's maximum retail price on a day, in a state or else for any state.",
    example: {
      formula: '$$GetEIStkItemMRP:"Tea":"5-Apr-2025":"Goa"',
      data: `<STOCKITEM NAME="Tea"><MRPDETAILS.LIST><FROMDATE>20250401</FROMDATE>
<MRPRATEDETAILS.LIST><STATENAME>Any</STATENAME><MRPRATE>320/kg</MRPRATE></MRPRATEDETAILS.LIST>
<MRPRATEDETAILS.LIST><STATENAME>Goa</STATENAME><MRPRATE>340/kg</MRPRATE></MRPRATEDETAILS.LIST>
</MRPDETAILS.LIST></STOCKITEM>`,
      shows: '340.00/kg',
    },
    call: retailPrice,
  },
  {
    name: 'IsValidPriceLevel',
    slots: [formula('price level')],
    help: 'Whether any item has a price list for a level.',
    example: {
      formula: '$$IsValidPriceLevel:"Trade" AND NOT $$IsValidPriceLevel:"Retail"',
      data: PRICE_LIST,
      shows: 'Yes',
    },
    call: ([level = null], { runtime: { books } }) =>
      (books.gather({ type: 'Stock Item' }, () => books.period) ?? []).some((item) =>
        item.list('fullpricelist').some((list) => equals(list.value('pricelevel'), level)),
      ),
  },
];
