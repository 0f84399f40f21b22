/** The `$$` functions that ask how a report was opened, and what is being typed into it. */
import { ALTERING, type Example } from '../../program/example';
import type { Frame } from '../../runtime/frame';
import { against } from '../../runtime/functions/objects';
import type { FunctionRecord } from '../../runtime/records';
import { named, optional } from '../../syntax/slots';
import { toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import type { Value } from '../../values/value';
import { AUTO, REPEAT_VARIABLES } from '../attributes/structure';
import { FieldBox } from '../boxes/field';
import { nearestField } from '../boxes/search';
import { boxOf, previousLine } from '../functions';
import { OpenMenu } from '../screens/menu';
import { ReportTree } from '../tree';

/** The named field, or else the one being evaluated. */
function fieldAt(name: Value | undefined, frame: Frame): FieldBox | undefined {
  const box = boxOf(frame);
  return box && name ? nearestField(box, nameKey(toText(name))) : box?.enclosing(FieldBox);
}

const ofReport = (
  name: string,
  help: string,
  scenario: Example,
  test: (report: ReportTree) => boolean,
): FunctionRecord => ({
  name,
  slots: [],
  help,
  example: { formula: `$$${name}`, ...scenario, shows: 'Yes' },
  call(_, frame) {
    const report = ReportTree.of(frame);
    return report !== undefined && test(report);
  },
});

/** For examples: a form whose field Other comes first, and whose field Example follows what is entered there. */
const FOLLOWING = '[#Line: Example]\nAdd: Fields: At Beginning: Other\n[#Field: Example]\nSet Always: Yes';

export const STANDARD_FUNCTIONS: readonly FunctionRecord[] = [
  ofReport(
    'IsAutoReport',
    'Whether the report is marked Auto.',
    { given: '[#Report: Example]\nAuto: Yes' },
    ({ root }) => !root.undecided && root.is(AUTO),
  ),
  ofReport(
    'IsSubReport',
    'Whether the report is open as a Sub Form.',
    { given: '[#Field: Other]\nSub Form: Example', statements: 'Alter: Other', keys: 'Enter' },
    ({ opening }) => opening.role === 'sub-form',
  ),
  ofReport(
    'InDuplicateMode',
    'Whether the form was opened by Duplicate.',
    { statements: 'Set Object: (Ledger, "Cash").\nDuplicate: Example' },
    ({ opening }) => opening.duplicate === true,
  ),
  ofReport(
    'ParentIsMenu',
    'Whether the report was opened from a menu.',
    { given: '[Menu: Start]\nItem: "Open": Display: Example', statements: 'Menu: Start', keys: 'O' },
    ({ beneath }) => beneath instanceof OpenMenu,
  ),
  {
    name: 'DescName',
    slots: [],
    help: 'The name of the field, line or part that the formula is evaluated for.',
    example: { formula: '$$DescName', shows: 'Example' },
    call: (_, frame) => boxOf(frame)?.written.name ?? null,
  },
  {
    name: 'IsRepeatVar',
    slots: [named('variable')],
    help: "Whether the report's Repeat names a variable.",
    example: {
      formula: '$$IsRepeatVar:SVToDate AND NOT $$IsRepeatVar:SVFromDate',
      shows: 'Yes',
      given: '[#Report: Example]\nRepeat: SVToDate',
    },
    call: ([name], frame) =>
      boxOf(frame)
        ?.report.root.definition.entries(REPEAT_VARIABLES)
        .some(({ key }) => key === nameKey(toText(name))) ?? false,
  },
  {
    name: 'PrevLineField',
    slots: [],
    help: 'The value of this field on the copy of the line before this one.',
    example: {
      formula: '$$PrevLineField + 5',
      shows: '5\n10',
      given: '[#Part: Example]\nRepeat: Example\nSet: 2',
    },
    call(_, frame) {
      const field = fieldAt(undefined, frame);
      return (
        (field && previousLine(frame)?.fieldNamed(field.written.key, field.column?.index)?.value) ?? null
      );
    },
  },
  {
    name: 'IsFieldEdited',
    slots: [optional(named('field'))],
    help: 'Whether the user has entered a value in a field, by default this one.',
    example: {
      formula: '$$IsFieldEdited:Other AND NOT $$IsFieldEdited:Example',
      given: FOLLOWING,
      statements: ALTERING,
      keys: '"Goa" Enter',
      shows: 'Goa,Yes',
    },
    call: ([name], frame) => fieldAt(name, frame)?.isGiven ?? false,
  },
  {
    name: 'IsStartupValue',
    slots: [optional(named('field'))],
    help: 'Whether the form alters an object, and nothing has been entered in a field or, by default, in any.',
    example: {
      formula: '$$IsStartupValue:Example AND NOT $$IsStartupValue:Other',
      given: FOLLOWING,
      statements: ALTERING,
      keys: '"Goa" Enter',
      shows: 'Goa,Yes',
    },
    call([name], frame) {
      const report = boxOf(frame)?.report;
      if (report?.mode !== 'alter') return false;
      return name ? !fieldAt(name, frame)?.isGiven : report.form?.fields.isUntouched === true;
    },
  },
  {
    name: 'EditData',
    slots: [optional(named('field'))],
    help: 'What was entered in a field, by default this one, as text.',
    example: {
      formula: '$$EditData:Other',
      given: FOLLOWING,
      statements: ALTERING,
      keys: '"Goa" Enter',
      shows: 'Goa,Goa',
    },
    call([name], frame) {
      const field = fieldAt(name, frame);
      return toText(field?.report.filledIn?.fields.entered(field));
    },
  },
  against(
    'CurrentTableObj',
    "Evaluates a formula against the object picked from this field's table.",
    {
      given:
        '[#Field: Example]\nTable: Towns\nOn: Accept: Yes: Log: $$CurrentTableObj:$Letters\n[Collection: Towns]\nList Name: "Agra", "Goa"\nCompute: Letters: $$StringLength:$Name',
      statements: ALTERING,
      keys: '"go" Enter',
      logs: '3',
    },
    (frame) => {
      const field = fieldAt(undefined, frame);
      return field?.report.filledIn?.fields.picked(field);
    },
  ),
];
