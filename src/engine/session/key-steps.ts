/** Turns the steps of `--keys` into inputs, which for `@"Field"` depend on the screen. */
import type { FieldBox } from '../report/boxes/field';
import { elementsOf } from '../report/elements';
import type { Input, KeyStep } from '../report/input';
import { OpenReport } from '../report/open-report';
import type { Focus } from '../report/operation/stops';
import type { ScreenStack } from '../report/screens/screen-stack';
import { toText } from '../values/convert';
import { foldText, nameKey } from '../values/names';
import type { Session } from './session';

const ENTER: Input = { kind: 'key', key: 'Enter' };
/** A list whose every new line fills itself in has no end. */
const MAX_PRESSES = 20_000;
/** Enter may dismiss a box or two at one field. More often than this, the cursor is going round. */
const MAX_PRESSES_AT_FIELD = 8;

/**
 * Each input, with the index of its step. The caller sends it, and lets the session become idle, before asking for the
 * next. A field that is never reached is an error of the session's, and the steps after it are left out.
 */
export function* inputsOf(
  steps: readonly KeyStep[],
  session: Session,
): Generator<[input: Input, step: number]> {
  const { stack } = session.internals;
  for (const [at, step] of steps.entries()) {
    if (step.kind !== 'field') {
      yield [step, at];
    } else if (!(yield* enterUntil(step.name, stack, [ENTER, at]))) {
      const hint = 'Name a field that takes input, or its prompt. The cursor only goes forward.';
      const message = `The form never reaches the field "${step.name}".`;
      stack.runtime.program.problems.error('field-not-reached', message, undefined, hint);
      return;
    }
  }
}

/** It returns true in that field and at a refusal. It never accepts the form itself. */
function* enterUntil<T>(name: string, stack: ScreenStack, enter: T): Generator<T, boolean> {
  const presses = new Map<string, number>();
  const isWanted = fieldTest(name);
  const search = { hasEnded: false };
  stack.fieldSearch = search;
  const placeOf = (): string => `${stack.topId} ${stack.top?.position ?? ''}`;
  try {
    for (let count = 0; count < MAX_PRESSES && !search.hasEnded; count++) {
      const { top, dialog } = stack;
      if (!(top instanceof OpenReport) || !top.editor) return false;
      if (dialog?.view.passing !== false && isWanted(top)) return true;
      const [place, { acceptance }] = [placeOf(), top.editor];
      const { timesRefused } = acceptance;
      presses.set(place, (presses.get(place) ?? 0) + 1);
      if ((presses.get(place) ?? 0) > MAX_PRESSES_AT_FIELD) return false;
      yield enter;
      const objects = stack.notice !== undefined || stack.dialog?.view.passing === true;
      if (acceptance.timesRefused > timesRefused || (objects && placeOf() === place)) return true;
    }
    return false;
  } finally {
    stack.fieldSearch = undefined;
  }
}

/** Whether the cursor is in the field of a name or, in a report that has none such, in the one after that prompt. */
function fieldTest(name: string): (report: OpenReport) => boolean {
  const key = nameKey(name);
  return ({ cursor: { focus }, root }) => {
    if (!focus?.field) return false;
    if (focus.field.ancestry.some(({ written }) => written.type === 'field' && written.key === key))
      return true;
    const prompt = promptOf(focus);
    return (
      prompt !== undefined &&
      foldText(toText(prompt.value)) === foldText(name) &&
      (prompt.written.key === key || !elementsOf(root.runtime.program, root.written.key).has(`field:${key}`))
    );
  };
}

/** The nearest field before the cursor's on its line that shows a word. */
function promptOf({ line, field, fields }: Focus): FieldBox | undefined {
  const shown = line.fields.flatMap(({ leaves }) => leaves);
  const before = shown.slice(
    0,
    Math.max(
      0,
      shown.findIndex(({ id }) => id === field?.id),
    ),
  );
  const nearest = before.findLast((each) => fields.includes(each) || /\p{L}/u.test(toText(each.value)));
  return nearest && !fields.includes(nearest) ? nearest : undefined;
}
