/** The GST methods of items, ledgers, their groups and vouchers' lines. A value that an export stores comes first. */
import { ZERO, type Decimal } from '../../../values/decimal';
import { nameKey } from '../../../values/names';
import { amount, isEmpty, type DataType, type Value } from '../../../values/value';
import { moneyOf, rootOf } from '../../members';
import type { DataObject, Warn } from '../../object';
import type { VoucherTaxes } from './amounts';
import { dutyHeadOf } from './charges';
import { isInterstate } from './interstate';
import { ratesFor, type DutyHead, type GstRates } from './rates';
import { candidatesFor, detailsOf, inOrder, type Candidates } from './sources';

type Method = (candidates: Candidates, warn: Warn | undefined) => Value | undefined;

const LINES = ['Inventory Entry', 'Ledger Entry'];
const MASTERS = ['Stock Item', 'Stock Group', 'Ledger', 'Group'];

/** How each duty head is spelled in the names of methods. */
const HEAD_NAMES = { igst: 'IGST', cgst: 'CGST', sgst: 'SGST', cess: 'CessGST' } as const;

export function defineTaxMethods(taxes: VoucherTaxes): void {
  const { store } = taxes;
  function define(holders: readonly string[], names: string, dataType: DataType, method: Method): void {
    for (const name of names.split(' ')) {
      const key = nameKey(name);
      for (const type of holders.map((holder) => store.types.type(holder))) {
        store.types.compute(type, name, dataType, ({ original }, period, warn) => {
          const stored = original.value(key);
          return isEmpty(stored) ? (method(candidatesFor(taxes, original, period), warn) ?? null) : stored;
        });
      }
    }
  }
  const both = [...MASTERS, ...LINES];

  const rates = (candidates: Candidates, warn: Warn | undefined): GstRates | undefined =>
    ratesFor(store, candidates, warn);
  const ofRates =
    (read: (found: GstRates) => Value): Method =>
    (candidates, warn) => {
      const found = rates(candidates, warn);
      return found && read(found);
    };
  const ofTaxedLine =
    (read: (line: DataObject) => Decimal): Method =>
    (candidates, warn) => {
      const [{ line }, found] = [candidates, rates(candidates, warn)];
      if (!line || !found) return undefined;
      const value = read(line);
      return amount(value, (value || moneyOf(line, 'amount')) < ZERO);
    };
  const hsn =
    (key: string, onLine: string): Method =>
    (candidates) =>
      [
        candidates.line?.value(onLine),
        ...inOrder(candidates, 'hsn').flatMap((master) =>
          (['hsndetails', 'gstdetails'] as const).map((list) =>
            detailsOf(store, master, list, candidates.day)?.value(key),
          ),
        ),
      ].find((value) => !isEmpty(value));

  define(
    both,
    'HSNCode GSTHSNCode InfGSTHSNCode ComputedHSNCode GSTItemHSNCodeEx',
    'string',
    hsn('hsncode', 'gsthsnname'),
  );
  define(both, 'HSN InfGSTHSNDescription', 'string', hsn('hsn', 'gsthsndescription'));
  // The second is Tally's own spelling.
  define(
    both,
    'InfGSTTaxability InfGSTTaxablility GSTDerivedTaxability',
    'string',
    ofRates((found) => found.taxability),
  );
  define(
    both,
    'CessGSTRatePerUnit',
    'number',
    ofRates((found) => found.cessPerUnit),
  );
  define(both, 'GSTMSTTypeOfSupply', 'string', (candidates) =>
    inOrder(candidates, 'gst')
      .map((master) => master.value('gsttypeofsupply'))
      .find((value) => !isEmpty(value)),
  );
  for (const [head, name] of Object.entries(HEAD_NAMES) as [DutyHead, string][]) {
    const names = `${name}Rate GST${name}Rate InfGST${name}Rate Inferred${name}Rate GSTClsfn${name}RateEx`;
    define(
      both,
      names,
      'number',
      ofRates((found) => found[head]),
    );
    const suffix = head === 'cess' ? 'Cess' : name;
    define(
      LINES,
      `Computed${suffix}`,
      'amount',
      ofTaxedLine((line) => taxes.due(line, head)),
    );
    define(
      LINES,
      `Appr${suffix}`,
      'amount',
      ofTaxedLine((line) => taxes.charged(line, head)),
    );
  }
  define(
    LINES,
    'GSTAssblValue',
    'amount',
    ofTaxedLine((line) => taxes.assessableValue(line)),
  );
  define(
    LINES,
    'IsReverseChargeApplicable',
    'logical',
    (candidates, warn) => rates(candidates, warn)?.isReverseCharge ?? false,
  );
  define(LINES, 'GSTIsTransLedEx', 'logical', (candidates, warn) => rates(candidates, warn) !== undefined);
  define(
    LINES,
    'GSTDerivedLocationType',
    'string',
    ({ line }) => line && (isInterstate(store, rootOf(line)) ? 'Interstate' : 'Local'),
  );

  // The printed invoice reads these two.
  const entry = store.types.type('Ledger Entry');
  store.types.compute(entry, 'StdIsCharge', 'logical', ({ original }) => taxes.isCharge(original));
  store.types.compute(entry, 'StdDutyHead', 'string', ({ original }) => dutyHeadOf(store, original) ?? '');
}
