/** The `$$` function behind the break-ups of cost centres. */
import { toAmount } from '../../books/figures/money';
import { net, upTo } from '../../books/figures/turnover';
import type { DataObject } from '../../books/object';
import { formula, keyword, optional } from '../../syntax/slots';
import { toLogical, toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import { emptyOf } from '../../values/value';
import type { FunctionRecord } from '../records';

const isHolder = ({ type }: DataObject): boolean => type.key === 'costcentre' || type.key === 'costcategory';

const RENT = `<LEDGER NAME="Rent"><PARENT>Indirect Expenses</PARENT></LEDGER><COSTCENTRE NAME="Goa"></COSTCENTRE>
<VOUCHER VCHTYPE="Payment"><DATE>20250405</DATE><ALLLEDGERENTRIES.LIST><LEDGERNAME>Rent</LEDGERNAME><AMOUNT>-50</AMOUNT>
<CATEGORYALLOCATIONS.LIST><COSTCENTREALLOCATIONS.LIST><NAME>Goa</NAME><AMOUNT>-30</AMOUNT></COSTCENTREALLOCATIONS.LIST>
</CATEGORYALLOCATIONS.LIST></ALLLEDGERENTRIES.LIST>
<ALLLEDGERENTRIES.LIST><LEDGERNAME>Cash</LEDGERNAME><AMOUNT>50</AMOUNT></ALLLEDGERENTRIES.LIST></VOUCHER>`;

export const ALLOCATED: FunctionRecord = {
  name: 'StdAllocated',
  slots: [
    keyword('figure', 'Debits', 'Credits', 'Balance'),
    formula('type'),
    formula('name'),
    optional(formula('without the centres beneath')),
  ],
  help: 'What the current cost centre or category has of a ledger or group, or the current ledger or group in a cost centre. With no type, all that the centre has. Tally does not have this function.',
  example: {
    formula: '$$CollectionField:($$StdAllocated:Debits:"Ledger":"Rent"):1:CostCentre',
    data: RENT,
    shows: '30.00',
  },
  call([figure, type, name, direct], frame) {
    const { runtime, object } = frame;
    const { books } = runtime;
    const other = toText(type) ? books.find(toText(type), toText(name)) : undefined;
    const masters = [object?.original, other].filter((each) => each !== undefined);
    const holder = masters.find(isHolder);
    if (!holder || (toText(type) && !other)) return emptyOf('amount');
    const [account, period] = [masters.find((each) => !isHolder(each)), runtime.period(frame)];
    const wanted = nameKey(toText(figure));
    const days = wanted === 'balance' ? upTo(period.to) : period;
    const turnover = books.figures.allocations.turnover(holder, account, toLogical(direct), days);
    return toAmount(wanted === 'debits' || wanted === 'credits' ? turnover[wanted] : net(turnover));
  },
};
