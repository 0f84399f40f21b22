import { ALTERING } from '../../program/example';
import type { Family } from '../../runtime/family';
import { perform } from '../../runtime/procedures/perform';
import type { ActionRecord, FunctionRecord } from '../../runtime/records';
import { action, formula, list, named, optional } from '../../syntax/slots';
import { itemsOf } from '../../syntax/tree';
import { FieldBox } from '../boxes/field';
import { nearestField } from '../boxes/search';
import { boxOf } from '../functions';
import { OpenReport } from '../open-report';
import * as attributes from './attributes';

const pressed = (action: string, logs: string): ActionRecord['example'] => ({
  statements: 'Alter: Other\nLog: $$LastResult',
  given: `[#Form: Other]\nKey: Try\n[Key: Try]\nKey: F5\nAction: ${action}`,
  keys: 'F5',
  logs,
});

const ACTIONS: readonly ActionRecord[] = [
  {
    name: 'Form Accept',
    slots: [],
    help: 'Accepts the form. Within On Form Accept it does the saving that the handler stands in for.',
    example: pressed('Form Accept', 'Yes'),
    compile: () => (frame) => OpenReport.around(frame).editor?.acceptance.accept(),
  },
  {
    name: 'Form Reject',
    slots: [],
    help: 'Closes the report without saving.',
    example: pressed('Form Reject', 'No'),
    compile: () => (frame) => OpenReport.around(frame).reject(),
  },
  {
    name: 'Std Restart Form',
    slots: [optional(action)],
    help: 'Drops what has been keyed, runs an action, and starts the form again. Under Std Confirm Quit it asks first. This action is our own.',
    example: {
      statements: ALTERING,
      given: '[#Form: Example]\nKey: Try\n[Key: Try]\nKey: F5\nAction: Std Restart Form',
      keys: '"Goa" F5',
      shows: 'Example',
    },
    compile: ({ args: [first] }) =>
      function* (frame) {
        const report = OpenReport.around(frame);
        if (!report.editor || !(yield* report.mayDropInput())) return;
        if (first) yield* perform(first, frame);
        yield* report.restart();
      },
  },
  {
    name: 'Std Sub Form',
    slots: [list(named('report'))],
    help: "Opens forms in turn on the object of this form, as a field's Sub Form does on its own. This action is our own.",
    example: {
      statements: ALTERING,
      given: '[#Form: Example]\nKey: Try\n[Key: Try]\nKey: F5\nAction: Std Sub Form: Other',
      keys: 'F5',
      shows: 'Other',
    },
    compile: ({ args: [names] }) =>
      function* (frame) {
        const report = OpenReport.around(frame);
        const opening = { mode: report.tree.mode, caller: report.root.frame, role: 'sub-form' } as const;
        for (const name of itemsOf(names)) if ((yield* report.openAbove(name, opening)) !== true) return;
      },
  },
];

const FUNCTIONS: readonly FunctionRecord[] = [
  {
    name: 'Value',
    slots: [],
    help: "The value of this field. Within the field's own formula, it is what was entered or stored.",
    example: {
      formula: '$$Value',
      shows: 'Cash',
      given: '[#Report: Example]\nObject: Ledger: "Cash"\n[#Field: Example]\nStorage: Name',
    },
    call(_, frame) {
      const field = boxOf(frame)?.enclosing(FieldBox);
      if (!field?.evaluating) return field?.value ?? null;
      return field.report.filledIn ? field.report.filledIn.fields.entered(field) : field.typed(field.stored);
    },
  },
  {
    name: 'InAcceptMode',
    slots: [],
    help: "Whether the form is being accepted, so that a field's Control can wait until then.",
    example: {
      formula: '"Goa"',
      given: '[#Field: Example]\nControl: Late: $$InAcceptMode\n[System: Formula]\nLate: "Not on accepting"',
      statements: ALTERING,
      keys: 'Enter Y',
      says: 'Not on accepting',
    },
    call: (_, frame) => !!boxOf(frame) && (OpenReport.around(frame).editor?.acceptance.isUnderWay ?? false),
  },
  {
    name: 'StdWhyRefused',
    slots: [],
    help: "Why the books would refuse this field's value as the name, alias, parent or unit of a master. This function is our own.",
    example: {
      formula: '"Cash"',
      given:
        '[#Report: Example]\nObject: Ledger\n[#Field: Example]\nStorage: Name\nControl: Why: @@Why != ""\n[System: Formula]\nWhy: $$StdWhyRefused',
      statements: 'Create: Example',
      keys: 'Enter',
      says: 'Ledger "Cash" already exists.',
    },
    call(_, frame) {
      const field = boxOf(frame)?.enclosing(FieldBox);
      const { object, name = '' } = field?.storage ?? {};
      if (!field || !object || object.owner || object.base) return '';
      return frame.runtime.books.whyRefused(object, name, field.value) ?? '';
    },
  },
  {
    name: 'Table',
    aliases: ['TableObj'],
    slots: [named('field'), formula('value')],
    help: "Evaluates a formula against the object that the user picked from a field's table.",
    example: {
      formula: '$$Table:Other:$Letters',
      given:
        '[#Line: Example]\nAdd: Fields: At Beginning: Other\n[#Field: Other]\nTable: Towns\n[#Field: Example]\nSet Always: Yes\n[Collection: Towns]\nList Name: "Agra", "Goa"\nCompute: Letters: $$StringLength:$Name',
      statements: ALTERING,
      keys: '"go" Enter',
      shows: 'Goa,3',
    },
    compile:
      ({ runtime, args: [name, term] }) =>
      (frame) => {
        const box = boxOf(frame);
        const field = box && nearestField(box, runtime.key(name, frame));
        const object = field?.report.filledIn?.fields.picked(field);
        return object ? runtime.value(term, frame.at(object)) : null;
      },
  },
];

export const FORMS: Family = {
  name: 'Forms and tables',
  attributes: Object.values(attributes),
  actions: ACTIONS,
  functions: FUNCTIONS,
};
