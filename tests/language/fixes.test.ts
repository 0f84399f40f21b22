import { describe, expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../../src/engine';
import { Analysis } from '../../src/language/analysis';
import { fixesAt } from '../../src/language/fixes';
import { warnings } from '../../src/language/warnings';
import { analyse, atCaret, edited, EXAMPLES } from './samples';

function fixed(marked, title, additions) {
  const [analysis, file, from] = atCaret(marked);
  return edited(
    analysis,
    fixesAt(analysis, { file, from, to: from }, additions).find((fix) => fix.title.startsWith(title)),
  );
}

describe('a near miss', () => {
  test.for([
    ['Use: Nmae| Field', 'Use: Name Field'],
    ['Color: "Yel|ow"', 'Color: "Yellow"'],
    ['Align: Rig|th', 'Align: Right'],
    ['Wid|ht: 1', 'Width: 1'],
    ['Set As: $$Is|Emty:"a"', 'Set As: $$IsEmpty:"a"'],
    ['Set As: ##SVFrom|Dat + 1', 'Set As: ##SVFromDate + 1'],
    ['Set As: @@Loc|Qiut', 'Set As: @@LocQuit'],
    ['Set As: $Closing|Balanse:Ledger:"Cash"', 'Set As: $ClosingBalance:Ledger:"Cash"'],
  ])('%s', ([line, expected]) =>
    expect(fixed(`[Field: A]\n${line}`, 'Change')).toBe(`[Field: A]\n${expected}`),
  );
});

describe('a missing definition', () => {
  test('is made after the one that asks for it', () => {
    expect(fixed('[Line: L]\r\n    Fields : Net| Pay ; to do\r\n\r\n[Style: S]', 'Create')).toBe(
      '[Line: L]\r\n    Fields : Net Pay ; to do\r\n\r\n[Field: Net Pay]\r\n    Use    : Name Field\r\n    Set As : "Net Pay"\r\n\r\n[Style: S]',
    );
  });

  test.for([
    'Style: |Mine',
    'Color: |Mine',
    'Border: |Mine',
    'Option: |Mine',
    'Set As: @@|Mine',
    'Set As: @|Mine',
    'Set As: ##|Mine',
    'Set As: #|Mine',
    'Set As: $$|Mine:1:2',
    'Set As: $$NumItems:|Mine',
  ])('mends %s', (line) => {
    const marked = `[Field: A]\n  ${line}\n`;
    expect(atCaret(marked)[0].problems).toHaveLength(1);
    expect(analyse(fixed(marked, 'Create')).problems).toEqual([]);
  });
});

test('labels are renumbered', () => {
  expect(fixed('[Function: F]\nVariable: N\n5: Log: 1\n|5: Log: 2\nA1: Log: @X\nX: 3', 'Renumber')).toBe(
    '[Function: F]\nVariable: N\n10: Log: 1\n20: Log: 2\n30: Log: @X\nX: 3',
  );
});

test('an unused definition is removed', () => {
  expect(fixed('[Report: R]\n\n[Field: |A]\n  Width: 1\n\n[Menu: M]\n', 'Remove')).toBe(
    '[Report: R]\n\n[Menu: M]\n',
  );
});

test('a line that the engine asks for is added', () => {
  expect(
    fixed('[Collection: C]\n  Type  : |Ledger', 'Add', [
      { type: 'Collection', name: 'C', line: 'Fetch: Email' },
    ]),
  ).toBe('[Collection: C]\n  Type  : Ledger\n  Fetch : Email');
});

describe('warnings', () => {
  const found = (text) => {
    const analysis = analyse(
      `[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\n[Line: R]\nFields: R\n[Field: R]\n${text}`,
    );
    return warnings(analysis).map(({ code, range }) => `${code} ${analysis.slice(range)}`);
  };

  test.for([
    ['[Field: Spare]\nSet As: #Spare', ['unused-definition Spare']],
    ['[Report: Named]\n[Form: Named]', []],
    ['[Collection: R]\n[System: Formula]\nIdle: 1', ['unused-definition R', 'unused-definition Idle']],
    [
      'Set As: $Closingbalanse + $BillAllocations[1].Amont',
      ['unknown-method Closingbalanse', 'unknown-method Amont'],
    ],
  ])('%j', ([text, expected]) => expect(found(text)).toEqual(expected));

  test.for([
    ['what is opened from outside', '[Report: Other]\n[Menu: M]\n[Function: F]'],
    [
      'a name that is computed',
      'Style: @@Which\nColor: "Tone" + "1"\n[System: Formula]\nWhich: "Mine"\n[Style: Mine]\n[Color: Tone 1]',
    ],
    ['a name in a line that does not parse', 'Set As: (@@Mine +\n[System: Formula]\nMine: 1'],
    ['a system formula read as a method', 'Set As: $Mine\n[System: Formula]\nMine: 1'],
    ['a key of every form', '[System: Form Keys]\nKey: Mine\n[Key: Mine]'],
    [
      'methods that the program adds',
      'Set As: $Mine + $Route\n[#Object: Ledger]\nMine: 1\n[System: UDF]\nRoute: String: 1',
    ],
    ["a method of Tally's that these books lack", 'Set As: $BasicShipVesselNo'],
    [
      'the methods of an outside file',
      'Set As: $$CollectionField:$Anything:1:C\n[Collection: C]\nData Source: File XML: "a.xml"',
    ],
  ])('none for %s', ([, text]) => expect(found(text)).toEqual([]));

  test.for(EXAMPLES)('none in $name', ({ files }) =>
    expect(warnings(new Analysis(WHOLE_LIBRARY, files))).toEqual([]),
  );
});
