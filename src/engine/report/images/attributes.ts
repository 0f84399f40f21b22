/** The attributes that make a part a picture. */
import { flag, type Attribute } from '../../program/attribute';
import { LOGO, TOWNS } from '../../program/example';
import { condition, formula, named, optional } from '../../syntax/slots';

export const IMAGE: Attribute = {
  name: 'Image',
  on: ['part'],
  slots: [optional(named('resource'))],
  help: 'Shows the image of a Resource in place of its lines, resized in proportion to fit.',
  example: {
    tdl: 'Image: Logo',
    given: '[Resource: Logo]\nSource: "logo.png"',
    files: LOGO,
    has: { part: { picture: { kind: 'image', width: 2 } } },
  },
};

const BARS = `${TOWNS}\n[#Line: Example]\nFields: Other\n[#Field: Other]\nSet As: $$Line * 10`;

export const GRAPH_TYPE: Attribute = {
  name: 'Graph Type',
  on: ['part'],
  slots: [optional(formula('Yes, or a path'))],
  help: 'Yes draws its lines as a bar chart. A path shows that image in their place.',
  example: {
    tdl: 'Graph Type: Yes',
    given: BARS,
    has: { part: { picture: { labels: ['Agra', 'Bhuj', 'Goa'], series: [{ values: [10, 20, 30] }] } } },
  },
};

export const QR_CODE: Attribute = {
  name: 'QR Code',
  on: ['part'],
  slots: [formula('text'), optional(condition)],
  help: 'Shows text as a QR code in place of its lines. No leaves out the white border around it.',
  example: {
    tdl: 'QR Code: "upi://pay?pa=shop@example"',
    has: { part: { picture: { kind: 'qr', text: 'upi://pay?pa=shop@example' } } },
  },
};

export const GRAPH_LABEL = flag(
  'Graph Label',
  ['field'],
  "Names its line's bars in a chart. By default the first text does.",
  {
    tdl: 'Graph Label: Yes',
    given: `${BARS}\n[#Part: Example]\nGraph Type: Yes\n[#Line: Example]\nAdd: Fields: At Beginning: Kind\n[Field: Kind]\nSet As: "Town"`,
    has: { part: { picture: { labels: ['Agra', 'Bhuj', 'Goa'] } } },
  },
);
export const GRAPH_VALUE = flag(
  'Graph Value',
  ['field'],
  'Gives its line a bar in a chart. By default every figure does.',
  {
    tdl: 'Graph Value: Yes',
    given: `${BARS}\n[#Part: Example]\nGraph Type: Yes`,
    formula: '$$Line',
    has: { part: { picture: { series: [{ values: [1, 2, 3] }] } } },
  },
);
