/** The `$$` functions of GST. */
import { dutyHeadNamed, ratesFor, type DutyHead } from '../../books/figures/gst/rates';
import { candidatesFor } from '../../books/figures/gst/sources';
import { dateOf, rootOf, textOf } from '../../books/members';
import type { DataObject } from '../../books/object';
import { formula, optional } from '../../syntax/slots';
import { toNumber, toText } from '../../values/convert';
import { foldText, unreserved } from '../../values/names';
import { is, isEmpty, type Value } from '../../values/value';
import type { Frame } from '../frame';
import type { FunctionRecord } from '../records';

/** By code, from 01. A code that is not in use has no name. */
const STATES =
  `Jammu & Kashmir,Himachal Pradesh,Punjab,Chandigarh,Uttarakhand,Haryana,Delhi,Rajasthan,Uttar Pradesh,Bihar
  ,Sikkim,Arunachal Pradesh,Nagaland,Manipur,Mizoram,Tripura,Meghalaya,Assam,West Bengal,Jharkhand,Odisha,Chhattisgarh
  ,Madhya Pradesh,Gujarat,Daman & Diu,Dadra & Nagar Haveli and Daman & Diu,Maharashtra,,Karnataka,Goa,Lakshadweep,Kerala
  ,Tamil Nadu,Puducherry,Andaman & Nicobar Islands,Telangana,Andhra Pradesh,Ladakh`.split(/\s*,/);
const stateKey = (name: string): string => foldText(name.replace(/\band\b/gi, ''));

const MASTERS = ['Stock Item', 'Ledger', 'Stock Group', 'Group'];

/** Each argument is known by what it is: a date, a duty head, or the name of a master. */
function gstRate(args: readonly (Value | undefined)[], frame: Frame): Value {
  const { runtime } = frame;
  const { books } = runtime;
  runtime.dependencies.edits.read();
  const current = frame.object?.original;
  let subject: DataObject | undefined = current;
  let day = current && dateOf(rootOf(current), 'date');
  let head: DutyHead = 'igst';
  for (const arg of args.filter((each) => !isEmpty(each))) {
    const text = unreserved(toText(arg));
    const master = MASTERS.map((type) => books.find(type, text)).find(Boolean);
    const named = dutyHeadNamed(foldText(text));
    // A tax ledger is often named as its duty head is.
    if (named && master?.type.key !== 'stockitem') head = named;
    else if (is('date', arg)) day = arg.day;
    else if (master)
      subject =
        current?.owner && books.find('Stock Item', textOf(current, 'stockitemname')) === master
          ? current
          : master;
    else {
      runtime.warn(
        'unknown-master',
        `$$GetGSTRate is given "${text}", which is no duty head, date, item or ledger.`,
      );
      return null;
    }
  }
  if (!subject) return null;
  const candidates = candidatesFor(books.taxes, subject, () => runtime.period(frame));
  const warn = (code: string, message: string, hint?: string): void =>
    runtime.warn(code, message, undefined, hint);
  return ratesFor(books.store, { ...candidates, day: day ?? candidates.day }, warn)?.[head] ?? null;
}

export const GST_FUNCTIONS: readonly FunctionRecord[] = [
  {
    name: 'GetGSTRate',
    slots: ['item or ledger', 'duty head', 'date'].map((label) => optional(formula(label))),
    help: 'The GST rate of the current line or master, or of the one named: by default IGST, on the date of the voucher. The arguments may come in any order.',
    example: {
      formula: '$$GetGSTRate:"Pen":"CGST"',
      data: `<STOCKITEM NAME="Pen"><GSTDETAILS.LIST><APPLICABLEFROM>20170701</APPLICABLEFROM><STATEWISEDETAILS.LIST>
<RATEDETAILS.LIST><GSTRATEDUTYHEAD>IGST</GSTRATEDUTYHEAD><GSTRATE>18</GSTRATE></RATEDETAILS.LIST>
</STATEWISEDETAILS.LIST></GSTDETAILS.LIST></STOCKITEM>`,
      shows: '9',
    },
    call: gstRate,
  },
  {
    name: 'GetGSTStateCode',
    slots: [formula('state')],
    help: 'The two digits that stand for a state in a GSTIN.',
    example: {
      formula: '$$GetGSTStateCode:"Jammu and Kashmir" + $$GetGSTStateCode:"Karnataka"',
      shows: '0129',
    },
    call([state]) {
      const key = stateKey(toText(state));
      const code = key ? STATES.findIndex((each) => stateKey(each) === key) + 1 : 0;
      return code > 0 ? String(code).padStart(2, '0') : '';
    },
  },
  {
    name: 'GetGSTStateName',
    slots: [formula('code')],
    help: 'The state that the first two digits of a GSTIN stand for.',
    example: { formula: '$$GetGSTStateName:"27"', shows: 'Maharashtra' },
    call: ([code]) => STATES[toNumber(toText(code).slice(0, 2)) - 1] ?? '',
  },
];
