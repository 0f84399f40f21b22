import type { Family } from '../../runtime/family';
import { forbidInFormula } from '../../runtime/procedures/effects';
import type { ActionRecord } from '../../runtime/records';
import { named, optional, rest, formula } from '../../syntax/slots';
import * as attributes from '../attributes/operation';
import type { Intent } from '../intent';
import { OpenReport } from '../open-report';
import { ScreenStack } from '../screens/screen-stack';
import { OpenMenu } from '../screens/menu';
import { outsideChoice } from './choice';
import { EVENT_CHECKS } from './events';
import { LINE_ACTIONS } from './line-actions';
import { SCOPE_QUESTION } from './object-changes';
import { NUM_LINES_IN_SCOPE, REPORT_SOURCES } from './report-sources';

function opening(names: string, how: Omit<Intent, 'caller'>, help: string): ActionRecord {
  const [name = '', ...aliases] = names.split(', ');
  const isForm = how.mode !== 'display';
  return {
    name,
    aliases,
    slots: [named('report'), rest(formula('setting'))],
    help,
    example: { statements: `${name}: Other`, has: { report: { name: 'Other', mode: how.mode } } },
    compile: ({ runtime, args: [report] }) =>
      function* (frame) {
        const caller = how.role === 'variables' ? outsideChoice(frame) : frame;
        const accepted = yield* OpenReport.show(report, { ...how, caller });
        if (isForm) runtime.lastResult.value = accepted;
      },
  };
}

const SCREEN_ACTIONS: readonly ActionRecord[] = [
  opening('Display', { mode: 'display' }, 'Opens a report to read, and waits until it closes.'),
  opening(
    'Create, Execute',
    { mode: 'create' },
    'Opens a form on a new object. $$LastResult tells whether it was accepted.',
  ),
  opening(
    'Alter',
    { mode: 'alter' },
    'Opens a form on an existing object. $$LastResult tells whether it was accepted.',
  ),
  opening(
    'Modify Variables, Modify Variable',
    { mode: 'alter', role: 'variables' },
    "Opens a form whose variables, once it is accepted, replace its caller's.",
  ),
  {
    name: 'Menu',
    aliases: ['Popup Menu'],
    slots: [named('menu')],
    help: 'Opens a menu, and waits until it closes.',
    example: {
      statements: 'Menu: More',
      given: '[Menu: More]\nItem: Greet: Log: "chosen"',
      keys: 'G Escape',
      logs: 'chosen',
    },
    compile: ({ runtime, args: [name] }) =>
      function* (frame) {
        const [stack, menu] = [ScreenStack.of(frame), runtime.named('menu', name, frame)];
        if (menu) yield* stack.show(() => new OpenMenu(stack, menu, frame.scope));
      },
  },
  {
    name: 'Refresh TDL',
    slots: [],
    help: "Loads the project's source again, once the running function has ended.",
    example: {
      given: `[#Form: Example]\nKey: Try\n[Key: Try]\nKey: F5\nAction: Call: Extend\n[Function: Extend]\n10: Open File: "example.tdl": Text: Write: UTF8\n20: Write File Line: "[#Field: Example]"\n30: Write File Line: "Set As: 42"\n40: Close Target File\n50: Refresh TDL`,
      keys: 'F5',
      shows: '42',
    },
    compile: () => (frame) => {
      forbidInFormula(frame, 'load the source');
      ScreenStack.of(frame).wantsReload = true;
    },
  },
  {
    name: 'Refresh Data',
    slots: [optional(formula('setting'))],
    help: 'Gathers every collection again.',
    example: {
      statements: 'Log: $$NumItems:Rates\nRefresh Data\nLog: $$NumItems:Rates',
      given:
        '[Collection: Rates]\nList Name: $$Noted\n[Function: Noted]\n10: Log: "gathered"\n20: Return: "a"',
      logs: 'gathered\n1\ngathered\n1',
    },
    compile:
      ({ runtime }) =>
      (frame) => {
        forbidInFormula(frame, 'refresh the data');
        runtime.dependencies.books.reset();
      },
  },
];

export const OPERATION: Family = {
  name: 'Menus, keys and selection',
  attributes: Object.values(attributes),
  actions: [...SCREEN_ACTIONS, ...LINE_ACTIONS],
  functions: [NUM_LINES_IN_SCOPE, SCOPE_QUESTION],
  dataSources: REPORT_SOURCES,
  checks: EVENT_CHECKS,
};
