/** The attributes of forms that take input, and of the tables that they pick from. */
import { flag, type Attribute } from '../../program/attribute';
import { ALTERING, TWO_FIELDS } from '../../program/example';
import {
  collection,
  condition,
  formula,
  keyword,
  list,
  named,
  optional,
  variable,
  word,
} from '../../syntax/slots';
import { TYPE_NAMES } from '../../values/value';

const PICKING = '[#Field: Example]\nSet As: ""\nTable: Example';
const GROWING =
  '[#Part: Example]\nRepeat: Example: Visits\n[#Field: Example]\nSet As: ""\nStorage: Town\n[Collection: Visits]\nNew Object: Visit\n[Object: Visit]\nStorage: Town: String\n[#Form: Example]\nOn: Form Accept: Yes: Log: $$FullList:Visits:$Town';
const TWICE = '[#Part: Example]\nRepeat: Example\nSet: 2';
const PLACES = '[Collection: Towns]\nList Name: "Agra", "Goa"';

export const SET_ALWAYS = flag(
  'Set Always',
  ['field'],
  "Works the field's formula out again whenever its inputs change, and not only at the start.",
  {
    tdl: 'Set Always: Yes',
    given: '[#Line: Example]\nAdd: Fields: At Beginning: Other',
    formula: '#Other + "!"',
    statements: ALTERING,
    keys: '"Goa" Enter',
    shows: 'Goa,Goa!',
  },
);

export const RECALCULATE = flag(
  'Std Recalculate',
  ['field', 'part', 'form'],
  "Keeps a field's storage until the result of its formula changes, and then stores that at once. The form must say Yes too. A part that does has all its lines looked at after each entry, and not only the cursor's. This attribute is our own.",
  {
    tdl: 'Std Recalculate: Yes',
    given:
      '[#Form: Example]\nStd Recalculate: Yes\n[#Line: Example]\nAdd: Fields: At Beginning: Other\n[#Field: Example]\nStorage: Town',
    formula: '#Other + "!"',
    statements: ALTERING,
    keys: '"Goa" Enter',
    shows: 'Goa,Goa!',
  },
);
export const CONFIRM_QUIT = flag(
  'Std Confirm Quit',
  ['form'],
  'Has Escape ask before it drops what has been keyed. This attribute is our own.',
  { tdl: 'Std Confirm Quit: Yes', statements: ALTERING, keys: '"Goa" Escape', says: 'Quit?' },
);
export const CONTINUOUS = flag(
  'Std Continuous',
  ['report'],
  'Starts on another new object after each is accepted, unless a function is waiting for the form. This attribute is our own.',
  {
    tdl: 'Std Continuous: Yes',
    given:
      'On: Load: Yes: Log: "New"\n[#Form: Other]\nKey: Add\n[Key: Add]\nKey: F5\nAction: Create: Example',
    statements: 'Display: Other',
    keys: 'F5 Ctrl+A',
    logs: 'New\nNew',
  },
);
export const READ_ONLY = flag(
  'Read Only',
  ['field'],
  'The cursor rests on the field, but it takes no input.',
  {
    tdl: 'Read Only: Yes',
    given: TWO_FIELDS,
    statements: ALTERING,
    keys: '"Goa" Enter',
    cursor: 'Example,[Other]',
  },
);
export const VALIDATE = flag(
  'Validate, Valid, Validation',
  ['field'],
  'Holds the cursor on the field until this is true.',
  {
    tdl: 'Validate: $$Value != "Goa"',
    given: TWO_FIELDS,
    statements: ALTERING,
    keys: '"Goa" Enter',
    cursor: '[Goa],Other',
  },
);
export const NO_CONFIRM = flag(
  'No Confirm, No Confirmation',
  ['form'],
  'Accepts the form after its last field without asking.',
  { tdl: 'No Confirm: Yes', statements: 'Alter: Example\nLog: "Accepted"', keys: 'Enter', logs: 'Accepted' },
);
export const BREAK_ON = flag(
  'Break On',
  ['part'],
  'Ends the repeated lines at the one for which this holds, and drops that line.',
  {
    tdl: 'Break On: $Town = "End"',
    given: GROWING,
    statements: ALTERING,
    keys: '"Goa" Enter "End" Enter Y',
    logs: 'Goa',
  },
);
export const BREAK_AFTER = flag(
  'Break After, Break',
  ['part'],
  'Ends the repeated lines at the one for which this holds, and keeps that line.',
  {
    tdl: 'Break After: $Town = "End"',
    given: GROWING,
    statements: ALTERING,
    keys: '"Goa" Enter "End" Enter Y',
    logs: 'Goa, End',
  },
);

export const MODIFIES: Attribute = {
  name: 'Modifies',
  aliases: ['Modify'],
  on: ['field'],
  slots: [variable, optional(formula('at once')), optional(formula('value'))],
  help: "Writes the field's value, or another, to a variable: when the form is accepted, or with Yes as soon as it is entered.",
  example: {
    tdl: 'Modifies: LedgerName',
    statements: 'Alter: Example\nLog: ##LedgerName',
    keys: '"Cash" Ctrl+A',
    logs: 'Cash',
  },
};

export const MAX_LENGTH: Attribute = {
  name: 'Max',
  aliases: ['Maximum'],
  on: ['field'],
  slots: [formula('characters')],
  help: 'The most characters that can be typed.',
  example: { tdl: 'Max: 4', statements: ALTERING, keys: '"Kanpur"', shows: 'Kanp' },
};

const message = (name: string, help: string, cursor: string): Attribute => ({
  name,
  on: ['field', 'form'],
  holds: 'all',
  slots: [named('formula'), condition, optional(formula('help id'))],
  help,
  example: {
    tdl: `${name}: Far: $$Value = "Goa"`,
    given: `${TWO_FIELDS}\n[System: Formula]\nFar: "That is far."`,
    statements: ALTERING,
    keys: '"Goa" Enter',
    says: 'That is far.',
    cursor,
  },
});

export const NOTIFY = message(
  'Notify',
  "Shows a system formula's text if the condition holds on leaving the field or accepting the form, and goes on.",
  'Goa,[Other]',
);
export const CONTROL = message(
  'Control',
  "Shows a system formula's text if the condition holds on leaving the field or accepting the form, and refuses.",
  '[Goa],Other',
);

export const CONTROL_EX: Attribute = {
  name: 'Control Ex',
  on: ['form'],
  holds: 'all',
  slots: [named('querybox'), condition, optional(variable)],
  help: 'Shows a QueryBox if the condition holds on accepting. A variable takes the answer for On Form Accept; with none, the form is refused.',
  example: {
    tdl: 'Control Ex: Sure: Yes',
    given: '[QueryBox: Sure]\nTitle: "Not yet"\nQuery: B: "Go back"',
    statements: ALTERING,
    keys: 'Ctrl+A',
    has: { box: { title: 'Not yet' } },
  },
};

export const UNIQUE: Attribute = {
  name: 'Unique',
  on: ['field'],
  slots: [optional(condition), optional(formula('exact'))],
  help: 'Refuses a value that another repeated line has. With exact, case and punctuation tell values apart.',
  example: {
    tdl: 'Unique: Yes',
    given: `Set As: ""\n${TWICE}\nBottom Lines: Other`,
    statements: ALTERING,
    keys: '"Goa" Enter "GOA" Enter',
    cursor: '[GOA]',
  },
};

export const SUB_FORM: Attribute = {
  name: 'Sub Form',
  aliases: ['Sub Forms'],
  on: ['field'],
  holds: 'all',
  slots: [named('report'), optional(condition)],
  help: 'Opens another form on the same object once the field is entered, if the condition holds.',
  example: {
    tdl: 'Sub Form: Other: $$Value = "More"',
    statements: ALTERING,
    keys: '"More" Enter',
    shows: 'Other',
  },
};

export const TABLE: Attribute = {
  name: 'Table',
  aliases: ['Tables'],
  on: ['field'],
  holds: 'items',
  slots: [list(collection), optional(condition)],
  help: 'Limits the input to the first column of these collections, which show as one list.',
  example: { tdl: 'Table: Towns', given: PLACES, statements: ALTERING, keys: '"go"', table: 'Goa' },
};

export const SHOW_TABLE: Attribute = {
  name: 'Show Table',
  aliases: ['Is ODBC Table'],
  on: ['field'],
  slots: [
    keyword(
      'time',
      'Always',
      'Always and Never Hide',
      'Default',
      'Never',
      'On Blank',
      'On Empty',
      'On Error',
      'On First Key',
      'Yes',
      'No',
    ),
  ],
  help: "When the field's table shows. By default it does while the field is blank or being typed in.",
  example: {
    tdl: 'Show Table: Always',
    given: `Set As: "Goa"\nTable: Towns\n${PLACES}`,
    statements: ALTERING,
    table: 'Agra\nGoa',
  },
};

export const TABLE_FORMAT: Attribute = {
  name: 'Format',
  on: ['collection'],
  holds: 'all',
  slots: [list(formula('value, width')), optional(formula('width')), optional(formula('format'))],
  help: 'One column of the collection as a table. In a union, a bare word holds the place of the columns that its members give.',
  example: {
    tdl: 'Format: $Name, 10\nFormat: $$StringLength:$Name, 4',
    given: `List Name: "Agra", "Goa"\n${PICKING}`,
    statements: ALTERING,
    table: 'Agra,4\nGoa,3',
  },
};

export const TABLE_SUB_TITLE: Attribute = {
  name: 'Sub Title',
  on: ['collection'],
  holds: 'all',
  slots: [list(formula('heading'))],
  help: "The headings of a table's columns.",
  example: {
    tdl: 'Sub Title: "Town"',
    given: `List Name: "Agra", "Goa"\n${PICKING}`,
    statements: ALTERING,
    table: 'Town\nAgra\nGoa',
  },
};

export const NEW_OBJECT: Attribute = {
  name: 'New Object',
  on: ['collection'],
  holds: 'all',
  slots: [named('object'), optional(condition)],
  help: 'The type of object that a form adds for a new line. The first whose condition holds is taken.',
  example: {
    tdl: 'New Object: Visit',
    given:
      '[Object: Visit]\nStorage: Fare: Amount\n[#Part: Example]\nRepeat: Example: Example\nBreak On: $$IsEmpty:$Fare\n[#Field: Example]\nSet As: ""\nStorage: Fare',
    statements: ALTERING,
    keys: '"1200" Enter',
    shows: '1,200.00\n',
  },
};

export const OBJECT_STORAGE: Attribute = {
  name: 'Storage',
  on: ['object'],
  holds: 'all',
  slots: [word('method'), word('type')],
  help: 'A method that a form can write to, and its data type.',
  example: {
    tdl: 'Storage: Fare: Amount',
    given:
      '[Collection: Visits]\nNew Object: Example\n[#Part: Example]\nRepeat: Example: Visits\n[#Field: Example]\nSet As: ""\nStorage: Fare',
    statements: ALTERING,
    keys: '"1200" Enter',
    shows: '1,200.00\n',
  },
};

export const OBJECT_COLLECTION: Attribute = {
  name: 'Collection',
  aliases: ['Collections'],
  on: ['object'],
  holds: 'all',
  slots: [
    { ...word('sub-collection'), declares: 'collection' },
    { ...named('object'), also: Object.values(TYPE_NAMES) },
  ],
  help: 'A sub-collection, and the Object or the data type of its members.',
  example: {
    tdl: 'Collection: Fares: Fare',
    given:
      '[Object: Fare]\nStorage: Paid: Amount\n[Collection: Visits]\nNew Object: Example\n[#Part: Example]\nRepeat: Example: Visits\n[#Line: Example]\nExplode: Other\n[#Part: Other]\nRepeat: Other: Fares\nBreak On: $$IsEmpty:$Paid\n[#Field: Other]\nSet As: ""\nStorage: Paid',
    statements: ALTERING,
    keys: '"Goa" Enter "1200" Enter',
    shows: 'Goa\n1,200.00\n',
  },
};

export const SKIP_FORWARD = flag(
  'Skip Forward',
  ['field'],
  'Enter passes over the field, but the cursor keys and Backspace still reach it.',
  {
    tdl: 'Skip Forward: Yes',
    given: '[#Line: Example]\nAdd: Fields: At Beginning: Other\nFields: Last\n[Field: Last]\nSet As: "Last"',
    statements: ALTERING,
    keys: 'Enter',
    cursor: 'Other,Example,[Last]',
  },
);

export const ASCII_ONLY = flag('ASCII Only', ['field'], 'Refuses text with any character beyond ASCII.', {
  tdl: 'ASCII Only: Yes',
  given: TWO_FIELDS,
  statements: ALTERING,
  keys: '"₹5" Enter',
  cursor: '[₹5],Other',
});

export const MULTIPLE_OBJECTS: Attribute = {
  name: 'Multiple Objects',
  aliases: ['Multi Objects'],
  on: ['report'],
  slots: [collection, optional(formula('setting'))],
  help: 'Has the form alter every master or voucher of a collection that it repeats over, and save those that change.',
  example: {
    tdl: 'Multiple Objects: Tills',
    given:
      '[Collection: Tills]\nType: Ledger\nChild Of: $$GroupCash\n[#Part: Example]\nRepeat: Example: Tills\n[#Field: Example]\nStorage: Email',
    statements: 'Alter: Example\nLog: $Email:Ledger:"Cash"',
    keys: '"till@shop.example" Ctrl+A',
    logs: 'till@shop.example',
  },
};

export const FIELD_TRIGGER: Attribute = {
  name: 'Trigger',
  on: ['field'],
  holds: 'all',
  slots: [named('report'), optional(condition)],
  help: "Opens a form once the field is entered, if the condition holds. That form's Output gives this one its value.",
  example: {
    tdl: 'Trigger: Other: $$Value = "New"',
    statements: ALTERING,
    keys: '"New" Enter "Goa" Ctrl+A',
    shows: 'Goa',
  },
};

export const TABLE_UNIQUE: Attribute = {
  name: 'Unique',
  on: ['collection'],
  slots: [list(formula('value, value of a line'))],
  help: 'As a table, shows each value once, and leaves out those that another repeated line has taken.',
  example: {
    tdl: 'Unique: $Name',
    given: `List Name: "Agra", "Goa"\n${PICKING}\n${TWICE}`,
    statements: ALTERING,
    keys: '"Agra" Enter',
    table: 'Goa',
  },
};

export const TABLE_ADVANCED: Attribute = {
  name: 'Advanced',
  on: ['collection'],
  slots: [list(formula('condition')), optional(formula('always searched'))],
  help: 'As a table, hides the rows that meet a condition until something is typed. With No after it, they show only if no other row starts with the text.',
  example: {
    tdl: 'Advanced: $Name = "Agra"',
    given: `List Name: "Agra", "Goa"\n${PICKING}`,
    statements: ALTERING,
    table: 'Goa',
  },
};

export const DYNAMIC: Attribute = {
  name: 'Dynamic',
  aliases: ['Auto'],
  on: ['field'],
  slots: [optional(formula('setting'))],
  help: 'Leaves out of the table the names that other repeated lines have taken.',
  example: {
    tdl: 'Dynamic: ""',
    given: `Set As: ""\nTable: Towns\n${TWICE}\n${PLACES}`,
    statements: ALTERING,
    keys: '"Agra" Enter',
    table: 'Goa',
  },
};

export const FORM_OUTPUT: Attribute = {
  name: 'Output',
  aliases: ['Export'],
  on: ['form'],
  slots: [optional(named('field'))],
  help: "The field whose value goes to the one that opened this form by Trigger. By default it is the form's last.",
  example: {
    tdl: 'Output: Example',
    given: '[#Line: Example]\nFields: Last\n[Field: Last]\nSet As: "Last"\n[#Field: Other]\nTrigger: Example',
    statements: 'Alter: Other',
    keys: 'Enter "Goa" Ctrl+A',
    shows: 'Goa',
  },
};

export const FORM_SET_ALWAYS: Attribute = {
  name: 'Set Always',
  on: ['form'],
  holds: 'all',
  slots: [variable, formula('value')],
  help: 'Gives a variable a value again after every key.',
  example: {
    tdl: 'Set Always: Town: #Example',
    given: `[Variable: Town]\n${TWO_FIELDS}\n[#Field: Other]\nInfo: "To " + ##Town\nSet Always: Yes`,
    statements: ALTERING,
    keys: '"Goa" Enter',
    shows: 'Goa,To Goa',
  },
};
