import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../../src/engine';
import { Problems } from '../../src/engine/syntax/diagnostic';
import { codeOf } from '../../src/engine/syntax/lexical';
import { SourceFile } from '../../src/engine/syntax/source';
import { commentsOf } from '../../src/language/text';
import { formatSource } from '../../src/language/format';
import { analyse, EXAMPLES, meaningOf } from './samples';

describe('the layout', () => {
  test.for([
    [
      'headers, indents and colons',
      '  [ #Field :A ,B ]\nSet As:$Name\n\tWidth   :10',
      '[#Field: A, B]\n    Set As : $Name\n    Width  : 10\n',
    ],
    [
      'values between colons and commas',
      '[Part:P]\nLines:A ,B,C\nRepeat:A:Ledger',
      '[Part: P]\n    Lines  : A, B, C\n    Repeat : A : Ledger\n',
    ],
    [
      'Locals in columns',
      '[Line: L]\nFields:A\nLocal:Field:Default:Style:Small\nLocal:Field:A:Set As:"a:b,c"',
      '[Line: L]\n    Fields : A\n    Local  : Field : Default : Style  : Small\n    Local  : Field : A       : Set As : "a:b,c"\n',
    ],
    [
      'names in columns',
      '[Collection: C]\nBy:Item:$A\nBy:Customer:$B\nCompute:X:1',
      '[Collection: C]\n    By      : Item     : $A\n    By      : Customer : $B\n    Compute : X : 1\n',
    ],
    [
      'the blocks of a function',
      '[Function: F]\nReturns:Number\n5:If:Yes\n10:Log:1\n20:Else\n30:Return:2\n40:End If',
      '[Function: F]\n    Returns : Number\n    5  : If : Yes\n    10 :     Log : 1\n    20 : Else\n    30 :     Return : 2\n    40 : End If\n',
    ],
    [
      'continued lines',
      '[Field: A]\nSet As:If Yes + ; why\nThen 1 +\n\n   Else 2',
      '[Field: A]\n    Set As : If Yes + ; why\n             Then 1 +\n             Else 2\n',
    ],
    [
      'blank lines and comments',
      '\n\n[Field: A]\n;about width\nWidth:1 ; one\n  ;Align: Left\n;; B\n[Field: B]\n\n\n\n[Field: C]\n\n',
      '[Field: A]\n    ;about width\n    Width : 1 ; one\n    ;Align: Left\n\n;; B\n[Field: B]\n\n[Field: C]\n',
    ],
    [
      'a long comment, which is left alone',
      '/* a\n\n\n   b:c  \n*/\n[Field:A]',
      '/* a\n\n\n   b:c  \n*/\n[Field: A]\n',
    ],
    [
      'a text over two lines, which is left alone',
      '[Field: A]\nInfo:"a +\n b"',
      '[Field: A]\n    Info : "a +\n b"\n',
    ],
    ['Windows line ends', '[Field:A]\r\nWidth:1', '[Field: A]\r\n    Width : 1\r\n'],
    ['a path', '[Include:C:\\a ,b.tdl]', '[Include: C:\\a ,b.tdl]\n'],
    [
      'the colons of a function from another file',
      '[Part: P]\nRepeat:$$Other:1:Ledger',
      '[Part: P]\n    Repeat : $$Other:1:Ledger\n',
    ],
    ['nothing', ' \n', ''],
  ])('%s', ([, source, expected]) => {
    expect(formatSource(source, WHOLE_LIBRARY)).toBe(expected);
    expect(formatSource(expected, WHOLE_LIBRARY)).toBe(expected);
  });
});

const commentsIn = (text) =>
  commentsOf(text, codeOf(new SourceFile('', text), new Problems())).map(({ from, to }) =>
    text.slice(from, to).replace(/\r\n?/g, '\n').trimEnd(),
  );

function expectFaithful(source) {
  const formatted = formatSource(source, WHOLE_LIBRARY);
  expect(formatted.replace(/[ \t\r\n]/g, '')).toBe(source.replace(/[ \t\r\n]/g, ''));
  expect(commentsIn(formatted)).toEqual(commentsIn(source));
  expect(meaningOf(analyse(formatted))).toEqual(meaningOf(analyse(source)));
  expect(formatSource(formatted, WHOLE_LIBRARY)).toBe(formatted);
}

describe('formatting keeps comments and meaning, and a second run changes nothing', () => {
  const texts = EXAMPLES.flatMap(({ files }) => files.flatMap(({ text }) => text.match(/(?:.*\n){1,20}/g)));
  const NOISE = [
    ' ',
    '\t',
    '\n',
    '\r\n',
    ':',
    ',',
    '"',
    "'",
    '+\n',
    ' +  \n\n',
    '; c\n',
    '/* c */',
    '/* c\n d */',
    '/*',
    '[',
    ']',
    '(',
    '$',
    '“',
    '\u00a0',
    'अ',
  ];

  test('of the examples, however they are mangled', () => {
    const change = fc.record({ at: fc.nat(), cut: fc.nat(3), put: fc.constantFrom(...NOISE) });
    const mangled = fc
      .tuple(fc.constantFrom(...texts), fc.array(change, { maxLength: 8, size: 'max' }))
      .map(([text, changes]) =>
        changes.reduce(
          (sofar, { at, cut, put }) =>
            sofar.slice(0, at % sofar.length) + put + sofar.slice((at % sofar.length) + cut),
          text.replace(/ +: /g, ':'),
        ),
      );
    fc.assert(fc.property(mangled, expectFaithful), { seed: 1, numRuns: 200, endOnFailure: true });
  });

  test('of any jumble of pieces', () => {
    const PIECES = [
      '\n[Line: L]\n',
      '\n[Function: F]\n',
      '\n[Part:P]\n',
      '\n[Collection:C]\n',
      '\nLocal:Field:A:',
      '\nFields:',
      '\nRepeat:',
      '\nSort:',
      '\n10:',
      '\nAdd:Fields:',
      'Set As',
      'If',
      'End If',
      'Log',
      'A',
      '1',
      '$Name',
      '$$String',
      '$$Other',
      'Ledger',
      'http://a',
      ':',
      ':',
      ' : ',
    ];
    const jumble = fc
      .array(fc.constantFrom(...PIECES, ...NOISE), { maxLength: 30, size: 'max' })
      .map((pieces) => `[Line: M]\n${pieces.join('')}`);
    fc.assert(fc.property(jumble, expectFaithful), { seed: 2, numRuns: 500, endOnFailure: true });
  });
});
