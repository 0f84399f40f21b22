import { describe, expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../../src/engine';
import { Analysis } from '../../src/language/analysis';
import { hoverAt } from '../../src/language/hover';
import { mentions } from '../../src/language/mentions';
import { definitionAt, referencesAt } from '../../src/language/navigation';
import { rename } from '../../src/language/rename';
import { foldsOf, outlineOf } from '../../src/language/structure';
import { lineEnd, lineStart } from '../../src/language/text';
import { draw } from './drawn';
import { analyse, atCaret, edited, example, FILE, SALES } from './samples';

function lineOf(analysis, { file, from }) {
  const text = analysis.text(file);
  return text.slice(lineStart(text, from), lineEnd(text, from)).trim().replace(/ +/g, ' ');
}

describe('go to definition', () => {
  test.for([
    ['[Line: A]\nFields: |A\n[Field: A]', '[Field: A]'],
    ['[Field: Net Pay]\n[Field: B]\nSet As: |#NetPay', '[Field: Net Pay]'],
    ['[Field: A]\nUse: Name| Field', '[Field: Name Field]'],
    ['[#Field: Name| Field]', '[Field: Name Field]'],
    ['[Field: A]\nSet As: @@Loc|Quit', 'LocQuit : "Quit"'],
    ['[Field: A]\nColor: If Yes Then "R|ed" Else Blue', '[Color: Red]'],
    ['[Field: A]\nX: 1\nSet As: @X\n[Field: B]\nX: 2\nSet As: @|X', 'X: 2'],
    [
      '[Function: A]\nVariable: N: Number\n[Function: B]\nParameter: N: String\n1: Log: ##|N',
      'Parameter: N: String',
    ],
    ['[Collection: C]\nType: Ledger\nCompute: Twice: 2\nSort: Default: $Tw|ice', 'Compute: Twice: 2'],
    ['[Function: Go On]\n[Button: B]\nAction: Call: Go |On', '[Function: Go On]'],
    ['[System: Formula]\nX: 1\n[Field: A]\nSet As: (@@|X +', 'X: 1'],
  ])('%j', ([marked, expected]) => {
    const [analysis, ...place] = atCaret(marked);
    expect(definitionAt(analysis, ...place).map((range) => lineOf(analysis, range))).toEqual([expected]);
  });

  test('leads across files, through an Include, and on within the library', () => {
    const analysis = new Analysis(WHOLE_LIBRARY, [
      { path: FILE, text: '[Include: B.TDL]\n[Line: L]\nFields: F' },
      { path: 'more/b.tdl', text: '[Field: F]\nUse: Short Name Field' },
    ]);
    expect([11, 35].map((offset) => definitionAt(analysis, FILE, offset)[0].file)).toEqual([
      'more/b.tdl',
      'more/b.tdl',
    ]);
    const [{ file, to }] = definitionAt(analysis, 'more/b.tdl', 20);
    const [further] = definitionAt(analysis, file, analysis.text(file).indexOf('Name Field', to));
    expect(lineOf(analysis, further)).toBe('[Field: Name Field]');
  });
});

test('references tell a field from the line and the method of the same name', () => {
  const [analysis, ...place] = atCaret(SALES.replace('[Field: Sales]', '[Field: Sa|les]'));
  expect(referencesAt(analysis, ...place).map(({ range }) => lineOf(analysis, range))).toEqual([
    'Total : Sales',
    'Right Fields : Last Sold, Quantity, Average, Sales',
    'Local : Field : Sales : Info : "Sales"',
    'Local : Field : Sales : Set As : $$Total:Sales',
    'Local : Field : Sales : Set As : $$Total:Sales',
    '[Field: Sales]',
  ]);
});

describe('rename', () => {
  function renamed(marked, name) {
    const [analysis, ...place] = atCaret(marked);
    return edited(analysis, rename(analysis, ...place, name));
  }

  test('spells the name as each place needs it', () => {
    expect(
      renamed(
        '[Field: |A]\n[#Field: a]\n[Line: A]\nAdd: Fields: Before: A: "A"\nLocal: Field: A: Set As: #A + $$Total:A + "A" ; A',
        'Profit and Loss',
      ),
    ).toBe(
      '[Field: Profit and Loss]\n[#Field: Profit and Loss]\n[Line: A]\nAdd: Fields: Before: Profit and Loss: "Profit and Loss"\n' +
        'Local: Field: Profit and Loss: Set As: #ProfitandLoss + $$Total:ProfitandLoss + "A" ; A',
    );
  });

  test('follows a system formula that is read as a method', () => {
    expect(renamed('[System: Formula]\n|Mine: 1\nB: $Mine + @@Mine', 'Our Own')).toBe(
      '[System: Formula]\nOur Own: 1\nB: $OurOwn + @@OurOwn',
    );
  });

  test("keeps to one function's variable", () => {
    const other = '\n[Function: B]\nVariable: N: Number\n1: Log: ##N';
    expect(renamed(`[Function: A]\nVariable: |N: Number\n1: Set: N: ##N${other}`, 'M')).toBe(
      `[Function: A]\nVariable: M: Number\n1: Set: M: ##M${other}`,
    );
  });

  test.for([
    ['[Field: A]\nUse: Name |Field', 'B', /not defined by this project/],
    ['[Field: |A]\n[Field: B]', 'b', /taken/],
    ['[Field: |A]', 'Name Field', /taken/],
    ['[Function: |A]', 'String', /taken/],
    ['[Field: |A]', '1]', /starts with a letter/],
    ['[Field: A]\n|X: 1\nSet As: @X', 'Width', /meaning of its own/],
    ['[Collection: C]\nCompute: |Amount: 1', 'B', /Tally has a method/],
    ['[Field: A]\nWid|th: 1', 'B', /no name here/],
  ])('refuses %j to %s', ([marked, name, why]) =>
    expect(rename(...atCaret(marked), name).refusal).toMatch(why),
  );

  test.for(['item-party-matrix', 'invoice-checks', 'outstanding-balances', 'interest-table'])(
    'of every name in %s leaves its report the same',
    (name) => {
      const original = example(name);
      const defined = (analysis) => mentions(analysis).filter(({ role }) => role === 'defines');
      let [text, count] = [original, 0];
      for (const at of defined(analyse(original)).keys()) {
        const analysis = analyse(text);
        const outcome = rename(analysis, FILE, defined(analysis)[at].range.from, `New Name ${at}`);
        if (outcome.edits) [text, count] = [edited(analysis, outcome), count + 1];
      }
      expect(count).toBeGreaterThan(10);
      expect(draw(text)).toMatchObject({ rows: draw(original).rows, problems: [] });
    },
  );
});

describe('hover', () => {
  test.for([
    [
      '[Field: A]\nWi|dth: 1',
      { code: 'Width : size', example: ';; the cell has width 12\n[#Field: Example]\n    Width: 12' },
    ],
    ['[Line: A]\nLocal: Field: B: Set |As: 1', { code: 'Set As : [value]' }],
    ['[Line: A]\nA|dd: Fields: B', { example: expect.stringContaining('Add :') }],
    [
      '[Field: A]\nSet As: $$Is|Empty:"a"',
      { code: expect.stringMatching(/^\$\$IsEmpty:/), example: expect.stringContaining(';;') },
    ],
    ['[Function: A]\n1: L|og: 1', { example: ';; logs 42\n10 : Log: 6 * 7' }],
    [
      '[Collection: A]\nType: Stock Item\nSort: Default: $Closing|Balance',
      { text: 'A method of Stock Item, of type Quantity.' },
    ],
    [';; Wide.\n[Field: B]\n  Width: 9\n[Field: A]\nUse: |B', { code: ';; Wide.\n[Field: B]\n  Width: 9' }],
    ['[Coll|ection: A]', { text: expect.stringContaining('list of objects') }],
  ])('%j', ([marked, expected]) => expect(hoverAt(...atCaret(marked))).toMatchObject(expected));

  test('says nothing of text that only looks like an attribute', () => {
    expect(hoverAt(...atCaret('[Field: A]\nInfo: "Wi|dth"'))).toBeUndefined();
  });
});

const STRUCTURED = `;; ---- First ----
;; Two lines
;; of comment.
[#Function: F]
  1: If: Yes
  2:   Log: 1
  3: Else
  4:   Log: 2
  5: End If

;; ---- Second ----
[System: Formula]
  X: 1`;

test('the outline has each definition, and the names of a System section', () => {
  const items = outlineOf(analyse(STRUCTURED), FILE);
  expect(
    items.map(({ name, detail, children }) => [detail, name, ...children.map((child) => child.name)]),
  ).toEqual([
    ['#Function', 'F'],
    ['System', 'System: Formula', 'X'],
  ]);
});

test('sections, comments, definitions and blocks fold', () => {
  const line = (offset) => STRUCTURED.slice(0, offset).split('\n').length;
  expect(foldsOf(analyse(STRUCTURED), FILE).map(({ from, to }) => `${line(from)}-${line(to)}`)).toEqual([
    '1-9',
    '2-3',
    '4-9',
    '5-6',
    '7-8',
    '11-13',
    '12-13',
  ]);
});
