import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBooks, WHOLE_LIBRARY } from '../../src/engine';
import { Analysis } from '../../src/language/analysis';
import { completionsAt } from '../../src/language/completion/complete';
import { fixesAt } from '../../src/language/fixes';
import { hoverAt } from '../../src/language/hover';
import { definitionAt } from '../../src/language/navigation';
import { schemaOf } from '../../src/language/schema';
import { signatureAt } from '../../src/language/signature';
import { foldsOf, outlineOf } from '../../src/language/structure';
import { warnings } from '../../src/language/warnings';
import { draw } from './drawn';
import { analyse, atCaret, EXAMPLES, FILE } from './samples';

const PROGRAM = `
[Part: Stock]
  Lines: Stock Row, Missing Line
  Repeat: Stock Row: Stock Item
[Line: Stock Row]
  Fields: On Hand
[Collection: Sold]
  Source Collection: Voucher
  Walk: Inventory Entries
  By: Product: $StockItemName
  Aggr Compute: Takings: Sum: $Amount
[!Field: Loud]
[System: Formula]
  Is Big: Yes
[Variable: Limit]
[Function: Twice]
  Parameter: Figure: Number
`;

const labelsAt = (marked) => completionsAt(...atCaret(`${PROGRAM}${marked}`)).items.map(({ label }) => label);

describe('completion knows its place', () => {
  test.for([
    ['[|', ['Report', 'Collection', 'System'], ['Width']],
    ['[#Fi|]', ['Field'], ['Ledger']],
    ['[#Field: |]', ['Name Field'], ['Stock Row']],
    ['[Line: |', ['Missing Line'], ['Stock Row']],
    ['[Field: A]\n  Set As: $Parent:Led|', ['Ledger', 'StockItem'], ['Sold']],
    ['[Field: A]\n  Set As: $(|', ['Ledger'], ['Name']],
    ['[Field: A]\n  Set As: $$CollectionField:$Name:1:|', ['Sold'], []],
    ['[System: |', ['Formula', 'UDF'], ['Report']],
    ['[Field: A]\n  |', ['Set As', 'Width', 'Use', 'Delete'], ['Repeat', 'Walk']],
    ['[Collection: A]\n  Aggr C|', ['Aggr Compute', 'Walk'], ['Set As']],
    ['[Field: A]\n  Align: |', ['Left', 'Right'], ['Yes']],
    ['[Field: A]\n  Invisible: |', ['Yes', 'No'], ['Left']],
    ['[Field: A]\n  Style: Normal |', ['Normal Bold'], ['Thin Box']],
    ['[Field: A]\n  Color: If Yes Then "|', ['Red'], ['Normal']],
    ['[Field: A]\n  Format: "NoZero, |"', ['DrCr'], ['Red']],
    ['[Field: A]\n  Option: |', ['Loud'], ['Name Field']],
    ['[Field: A]\n  Use: |', ['Name Field'], ['Loud', 'A']],
    ['[Part: A]\n  Lines: Other, |', ['Stock Row'], ['Stock']],
    ['[Part: A]\n  Repeat: Stock Row: |', ['Sold', 'Ledger'], ['Stock Row']],
    ['[Part: A]\n  Local: |', ['Field', 'Line'], ['Width']],
    ['[Part: A]\n  Local: Line: |', ['Default', 'Stock Row'], ['Stock']],
    ['[Part: A]\n  Local: Line: Default: Local: Field: X: |', ['Set As'], ['Repeat']],
    ['[Part: A]\n  Local: Field: X: Border: |', ['Thin Box'], ['Red']],
    ['[Part: A]\n  Add: |', ['Lines'], ['Set As']],
    ['[Part: A]\n  Add: Lines: |', ['Before', 'Stock Row'], ['Stock']],
    ['[Part: A]\n  Add: Lines: After: |', ['Stock Row'], ['Before']],
    ['[Collection: A]\n  Type: |', ['Ledger', 'Stock Item'], ['Amount']],
    ['[Collection: A]\n  Filter: |', ['Is Big', 'IsSales'], ['Sold']],
    ['[Collection: A]\n  Aggr Compute: X: |', ['Sum', 'Max'], ['Sold']],
    [
      '[Collection: A]\n  Source Collection: Voucher\n  Walk: Inventory Entries, |',
      ['BatchAllocations'],
      ['Amount', 'Sold'],
    ],
    ['[Variable: A]\n  Type: |', ['Amount', 'Date'], ['Ledger']],
    ['[Function: A]\n  10: |', ['If', 'Log', 'Walk Collection'], ['Parameter']],
    ['[Function: A]\n  10: Do If: Yes: |', ['Log'], ['Yes']],
    ['[Function: A]\n  10: Call: |', ['Twice'], ['Log']],
    ['[Field: A]\n  Set As: 1 + ($$|', ['String', 'Twice'], ['Limit']],
    ['[Field: A]\n  Set As: @@|', ['IsBig', 'CmpMailName'], ['Limit']],
    ['[Field: A]\n  Mine: 1\n  Set As: @|', ['Mine'], ['IsBig']],
    ['[Field: A]\n  Set As: If #|', ['A', 'NameField'], ['Limit']],
    ['[Field: A]\n  Set As: ##|', ['Limit', 'SVFromDate'], ['Figure']],
    ['[#Function: Twice]\n  10: Return: ##|', ['Figure', 'Limit'], ['IsBig']],
    ['[Field: A]\n  Set As: $$CollAmtTotal:|', ['Sold', 'StockItem'], ['A']],
  ])('%j', ([marked, offered, withheld]) => {
    const labels = labelsAt(marked);
    expect(labels).toEqual(expect.arrayContaining(offered));
    expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
  });

  test.for([
    '[Field: A]\n  ; Wid|',
    '[Field: A]\n  /* $| */',
    '[Field: A]\n  Info: "costs $|"',
    '[Field: A]\n  Width: 1|',
  ])('nothing in %j', (marked) => expect(labelsAt(marked)).toEqual([]));

  test('an item replaces the whole of a name with spaces, but only the name after a symbol', () => {
    const replaced = (marked) => marked.slice(completionsAt(...atCaret(marked)).from, marked.indexOf('|'));
    expect(
      ['Use: Name Fi|', 'Set A|', 'Set As: 1 + $Clos|', 'Fields: A, B C|'].map((line) =>
        replaced(`[Field: X]\n ${line}`),
      ),
    ).toEqual(['Name Fi', 'Set A', 'Clos', 'B C']);
  });
});

describe('methods are those of the object in context', () => {
  test.for([
    ['a repeated line', '[Field: On Hand]\n  Set As: $|', 'BaseUnits', 'PartyGSTIN'],
    ['a Local', '[#Part: Stock]\n  Local: Field: On Hand: Set As: $|', 'BaseUnits', 'PartyGSTIN'],
    ['a walk', '[#Collection: Sold]\n  By: X: $|', 'BilledQty', 'CostingMethod'],
    ['the owner of a walk', '[#Collection: Sold]\n  By: X: $|', 'VoucherNumber', 'CostingMethod'],
    [
      'a summary',
      '[Part: P]\n  Repeat: L: Sold\n[Line: L]\n  Fields: F\n[Field: F]\n  Set As: $|',
      'Takings',
      'BilledQty',
    ],
    [
      'a filter',
      '[Collection: C]\n  Type: Ledger\n  Filter: Mine\n[System: Formula]\n  Mine: $|',
      'PartyGSTIN',
      'BaseUnits',
    ],
    [
      "a function's collection",
      '[Field: On Hand]\n  Set As: $$CollAmtTotal:Ledger:$|',
      'PartyGSTIN',
      'BaseUnits',
    ],
    [
      'a collection named later',
      '[Field: On Hand]\n  Set As: $$CollectionField:$|:1:Sold',
      'Takings',
      'BaseUnits',
    ],
    ['a path', '[Field: On Hand]\n  Set As: $(Ledger, "Cash").BillAllocations[1].|', 'BillDate', 'BaseUnits'],
    ['a named object', '[Field: On Hand]\n  Set As: $|:Ledger:"Cash"', 'PartyGSTIN', 'BaseUnits'],
    [
      'a walk in a function',
      '[Function: F]\n  1: Walk Collection: Ledger\n  2: Log: $|\n  3: End Walk',
      'PartyGSTIN',
      'BaseUnits',
    ],
    [
      'outside data',
      '[Collection: C]\n  Data Source: File XML: "a"\n  XML Object: O\n  Compute: X: $|\n[Object: O]\n  Storage: Price: Amount',
      'Price',
      'BaseUnits',
    ],
    ["a report's object", '[Report: R]\n  Object: Ledger\n  Title: $|', 'PartyGSTIN', 'BaseUnits'],
  ])('%s', ([, marked, offered, withheld]) => {
    expect(labelsAt(marked)).toContain(offered);
    expect(labelsAt(marked)).not.toContain(withheld);
  });

  test('the loaded data adds its own', () => {
    const xml =
      '<ENVELOPE><BODY><DATA><TALLYMESSAGE><LEDGER NAME="A"><PARENT>Primary</PARENT><BEATROUTE>North</BEATROUTE></LEDGER></TALLYMESSAGE></DATA></BODY></ENVELOPE>';
    const text = '[Collection: C]\n  Type: Ledger\n  Compute: X: $BeatRoute';
    const loaded = new Analysis(WHOLE_LIBRARY, [{ path: FILE, text }], schemaOf(readBooks([['a.xml', xml]])));
    expect(completionsAt(loaded, FILE, text.length).items.map(({ label }) => label.toLowerCase())).toContain(
      'beatroute',
    );
    expect([loaded, analyse(text)].map((analysis) => warnings(analysis).length)).toEqual([0, 1]);
  });
});

test.for(['report', 'matrix'])('the %s snippet runs as it is', (label) => {
  const { insert } = completionsAt(...atCaret('|')).items.find((item) => item.label === label);
  const { problems, rows } = draw(insert.replace(/\\(.)|\$\{\d:([^}]*)\}/g, '$1$2'));
  expect(problems).toEqual([]);
  expect(rows.length).toBeGreaterThan(5);
});

describe('signature help', () => {
  test.for([
    ['Set As: $$StringPart:$Name:|', '$$StringPart', 1],
    ['Set As: $$StringPart:($$String:|', '$$String', 0],
    ['Set As: $$StringPart:($$String:1):2:|', '$$StringPart', 2],
    ['Set As: $$StringPart:"a:b|":1:2', '$$StringPart', 0],
    ['Border: Thin Box: |', 'Border', 1],
    ['Local: Field: A: Set By Condition: |', 'Set By Condition', 0],
  ])('%s', ([line, name, index]) => {
    const { label, active, slots } = signatureAt(...atCaret(`[Field: A]\n  ${line}`));
    expect([label.split(':')[0].trim(), active]).toEqual([name, index]);
    expect(slots.map(([from, to]) => label.slice(from, to))).toEqual(label.split(/ ?: ?/).slice(1));
  });

  test("a program's own function shows its parameters", () => {
    expect(signatureAt(...atCaret(`${PROGRAM}[Field: A]\n Set As: $$Twice:|`)).label).toBe('$$Twice:Figure');
  });
});

test('no feature throws, wherever the typing has got to', () => {
  const texts = EXAMPLES.flatMap(({ files }) => files.map(({ text }) => text));
  const property = fc.property(fc.constantFrom(...texts), fc.nat(), fc.nat(40), (whole, at, cut) => {
    const offset = at % whole.length;
    const analysis = analyse(whole.slice(0, offset) + whole.slice(offset + cut));
    for (const feature of [signatureAt, hoverAt, definitionAt, foldsOf, outlineOf])
      feature(analysis, FILE, offset);
    fixesAt(analysis, { file: FILE, from: offset, to: offset });
    expect(completionsAt(analysis, FILE, offset).from).toBeLessThanOrEqual(offset);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("functions are offered as the project's, then the built-in ones, then the library's", () => {
  const labels = labelsAt('[Field: A]\n  Set As: $$|');
  expect(labels.slice(0, 2)).toEqual(['Twice', 'Abs']);
});
