/** The attributes of size, spacing and appearance. */
import { flag, type Attribute } from '../../program/attribute';
import { THREE_LINES, TWO_FIELDS, type AttributeExample } from '../../program/example';
import type { DefinitionType } from '../../program/types';
import { condition, formula, keyword, list, named, optional } from '../../syntax/slots';
import { CASE_NAMES } from '../../values/letter-case';

const size = (name: string, on: DefinitionType[], help: string, example: AttributeExample): Attribute => ({
  name,
  on,
  slots: [formula('size')],
  help,
  example,
});

export const WIDTH = size(
  'Width',
  ['field', 'part', 'form'],
  'The width: in characters, mm, cm, inches, points, % Screen or % Page.',
  { tdl: 'Width: 12', has: { cell: { width: 12 } } },
);
export const HEIGHT = size(
  'Height',
  ['line', 'part', 'form'],
  'The height: in lines, mm, cm, inches, points, % Screen or % Page.',
  { tdl: 'Height: 2', has: { line: { height: 2 } } },
);
export const SPACE_TOP = size('Space Top', ['line', 'part', 'form'], 'Blank room above.', {
  tdl: 'Space Top: 0.5',
  has: { line: { spaceTop: 0.5 } },
});
export const SPACE_BOTTOM = size('Space Bottom', ['line', 'part', 'form'], 'Blank room below.', {
  tdl: 'Space Bottom: 0.5',
  has: { line: { spaceBottom: 0.5 } },
});
export const SPACE_LEFT = size('Space Left', ['field', 'part', 'form'], 'Blank room to the left.', {
  tdl: 'Space Left: 2',
  has: { cell: { x: 2 } },
});
export const SPACE_RIGHT = size('Space Right', ['field', 'part', 'form'], 'Blank room to the right.', {
  tdl: 'Space Right: 2',
  given: `Width: 10\n${TWO_FIELDS}`,
  has: { cell: { text: 'Other', x: 12 } },
});
export const INDENT = size(
  'Indent',
  ['field', 'line'],
  'Shifts the content to the right, leaving the columns in line.',
  { tdl: 'Indent: 2', has: { cell: { x: 0, indent: 2 } } },
);

export const FULL_WIDTH = flag(
  'Full Width',
  ['field', 'form'],
  'A field takes the rest of its line, and a form the whole width of the screen.',
  { tdl: 'Full Width: Yes', given: '[#Form: Example]\nWidth: 60', has: { cell: { width: 60 } } },
);
export const FULL_HEIGHT = flag('Full Height', ['form'], 'The form takes the whole height of the screen.', {
  tdl: 'Full Height: Yes',
  has: { form: { height: 40 } },
});
export const VERTICAL = flag(
  'Vertical',
  ['part'],
  'Stacks the parts within, which otherwise stand side by side.',
  {
    tdl: 'Vertical: Yes',
    given: 'Delete: Lines\nParts: Other',
    has: { part: { content: { kind: 'parts', vertical: true } } },
  },
);
export const FLOAT = flag(
  'Float, Floating Bottom, Float Bottom Lines',
  ['part'],
  'Pulls the bottom lines up under the last row.',
  {
    tdl: 'Float: Yes',
    given: 'Bottom Lines: Other\nHeight: 10',
    has: { part: { content: { float: true } } },
  },
);
export const COMMON_BORDER = flag(
  'Common Border, Common Borders',
  ['part'],
  "Runs the fields' side borders down the whole part. Stacked parts that all have it, and no looks of their own, form one table.",
  {
    tdl: 'Common Border: Yes',
    given: '[#Field: Example]\nBorder: Thin Left',
    has: { part: { content: { rules: [{ x: 0, fromRow: 0, stroke: 'thin' }] } } },
  },
);
export const SUB_TITLE = flag(
  'Sub Title',
  ['field'],
  'Stops common borders from running up through this heading.',
  {
    tdl: 'Sub Title: Yes',
    given: `Width: 20\n[#Part: Example]\nLines: Other\nRepeat: Other\nSet: 1\nCommon Border: Yes\n[#Field: Other]\nSpace Left: 5\nBorder: Thin Left`,
    has: { part: { content: { rules: [{ x: 5, fromRow: 1 }] } } },
  },
);
export const WIDE_SPACED = flag(
  'Wide Spaced, Wide Space',
  ['field'],
  'Spreads the letters of the text apart.',
  { tdl: 'Wide Spaced: Yes', shows: 'E x a m p l e' },
);

export const WRAP: Attribute = {
  name: 'Lines',
  aliases: ['Line', 'Top Line', 'Top Lines'],
  on: ['field'],
  slots: [formula('count')],
  help: 'Wraps the text over so many lines; 0 means as many as it needs.',
  example: {
    tdl: 'Lines: 0',
    given: 'Width: 10\nSet As: "Paid by cheque"',
    has: { cell: { wrapped: ['Paid by', 'cheque'] } },
  },
};

export const SCROLL: Attribute = {
  name: 'Scroll',
  aliases: ['Scrolled'],
  on: ['part'],
  slots: [keyword('direction', 'Vertical', 'Horizontal', 'Both', 'Flow', 'None')],
  help: 'Makes the part fill the room left to it, and scroll its repeated lines between fixed headings and bottom lines.',
  example: { tdl: 'Scroll: Vertical', given: THREE_LINES, has: { part: { stretch: true } } },
};

const ALIGNMENT = keyword(
  'alignment',
  'Left',
  'Center',
  'Centre',
  'Right',
  'Justified',
  'Prompt',
  'Top',
  'Bottom',
);

export const ALIGN: Attribute = {
  name: 'Align',
  aliases: ['Alignment'],
  on: ['field'],
  slots: [ALIGNMENT],
  help: 'Aligns the text. Figures go right unless told otherwise, and Prompt adds a colon.',
  example: { tdl: 'Align: Centre', has: { cell: { align: 'center' } } },
};

export const HORIZONTAL_ALIGN: Attribute = {
  name: 'Horizontal Align',
  aliases: ['Horizontal Alignment'],
  on: ['form', 'part', 'querybox'],
  slots: [ALIGNMENT],
  help: 'Places it across the room that it has.',
  example: { tdl: 'Horizontal Align: Right', has: { form: { align: 'right' } } },
};

export const VERTICAL_ALIGN: Attribute = {
  name: 'Vertical Align',
  aliases: ['Vertical Alignment'],
  on: ['form', 'part', 'querybox'],
  slots: [ALIGNMENT],
  help: 'Places it down the room that it has.',
  example: { tdl: 'Vertical Align: Bottom', has: { form: { verticalAlign: 'bottom' } } },
};

export const FORMAT: Attribute = {
  name: 'Format',
  on: ['field'],
  slots: [formula('keywords')],
  help: 'How the value is shown, as keywords separated by commas.',
  example: { tdl: 'Format: "NoComma, Decimals:1"', given: 'Type: Amount\nSet As: 1234.56', shows: '1234.6' },
};

export const CASE: Attribute = {
  name: 'Case',
  on: ['field'],
  slots: [keyword('case', ...CASE_NAMES), optional(condition)],
  help: 'Adjusts the capitals of text, as shown and as typed.',
  example: { tdl: 'Case: Title Case', given: 'Set As: "cash in hand"', shows: 'Cash In Hand' },
};

export const TOOL_TIP: Attribute = {
  name: 'Tool Tip',
  on: ['field'],
  slots: [formula('text')],
  help: 'Text shown while the pointer rests on the field.',
  example: { tdl: 'Tool Tip: "As on the invoice"', has: { cell: { tooltip: 'As on the invoice' } } },
};

export const STYLE: Attribute = {
  name: 'Style',
  on: ['field'],
  slots: [named('style')],
  help: 'The style of the text.',
  example: { tdl: 'Style: Normal Bold', has: { cell: { style: { bold: true } } } },
};

export const COLOR: Attribute = {
  name: 'Color',
  aliases: ['Colour', 'Shade'],
  on: ['field', 'border', 'color'],
  slots: [named('color')],
  help: 'The colour of text or of a border, or the colour that another stands for.',
  example: {
    tdl: 'Color: Sea',
    given: '[Color: Sea]\nRGB: 0, 110, 120',
    has: { cell: { color: '#006e78' } },
  },
};

export const BACKGROUND: Attribute = {
  name: 'Background',
  on: ['field', 'line', 'part', 'form'],
  slots: [list(named('color'))],
  help: 'The colour behind it. Of several, which Tally blends, the last is taken.',
  example: { tdl: 'Background: White', has: { cell: { background: '#ffffff' } } },
};

export const BORDER: Attribute = {
  name: 'Border',
  on: ['field', 'line', 'part'],
  slots: [named('border'), optional(condition)],
  help: 'Draws a border while the condition holds.',
  example: { tdl: 'Border: Thin Bottom', has: { cell: { border: { top: 'none', bottom: 'thin' } } } },
};

const side = (name: string): Attribute => ({
  name,
  on: ['border'],
  holds: 'items',
  slots: [
    list(
      keyword('stroke', 'Thin', 'Thick', 'Normal', 'Bold', 'Double Lined', 'Double', 'Flush', 'Full Length'),
    ),
  ],
  help: `The stroke along the ${name.toLowerCase()} edge.`,
  example: { tdl: `${name}: Thick`, has: { cell: { border: { [name.toLowerCase()]: 'thick' } } } },
});

export const TOP = side('Top');
export const RIGHT = side('Right');
export const BOTTOM = side('Bottom');
export const LEFT = side('Left');

export const RGB: Attribute = {
  name: 'RGB',
  on: ['color'],
  slots: [list(formula('level'))],
  help: 'Red, green and blue, each from 0 to 255.',
  example: { tdl: 'RGB: 0, 110, 120', has: { cell: { color: '#006e78' } } },
};

export const FONT: Attribute = {
  name: 'Font',
  aliases: ['Font Name'],
  on: ['style'],
  slots: [formula('name')],
  help: 'The typeface: Arial, Times New Roman, Courier New, Calibri, or that of a .ttf or .otf file in the project.',
  example: { tdl: 'Font: "Courier New"', has: { cell: { style: { typeface: { family: 'Cousine' } } } } },
};

export const FONT_HEIGHT = size('Height', ['style'], 'The size of the text, in points.', {
  tdl: 'Height: 14',
  has: { cell: { style: { size: 14 } } },
});
export const BOLD = flag('Bold', ['style'], 'Makes the text bold.', {
  tdl: 'Bold: Yes',
  has: { cell: { style: { bold: true } } },
});
export const ITALIC = flag('Italic, Italics', ['style'], 'Makes the text italic.', {
  tdl: 'Italic: Yes',
  has: { cell: { style: { italic: true } } },
});
