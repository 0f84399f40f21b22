/** What a field or form demands of its input. */
import type { Attribute } from '../../program/attribute';
import { compileNamedFormula } from '../../runtime/named-formulas';
import { equals } from '../../values/compare';
import { toText } from '../../values/convert';
import { isEmpty } from '../../values/value';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { copyAround } from '../operation/stops';
import { flash, withBreaks } from '../screens/dialog';
import { ScreenStack } from '../screens/screen-stack';
import { CONTROL, NOTIFY, UNIQUE, VALIDATE } from './attributes';

/** The messages of the Notify or Control lines whose conditions hold. */
function messages({ definition, runtime, frame }: Box, attribute: Attribute): string[] {
  return definition.entries(attribute).flatMap(({ args: [name, condition, helpId], range }) => {
    if (!runtime.holds(condition, frame)) return [];
    const key = runtime.key(name, frame);
    const isNamed = runtime.program.has('formula', key) || frame.localFormula(key) !== undefined;
    const text = isNamed
      ? toText(compileNamedFormula(key, true, range, runtime)(frame))
      : runtime.text(name, frame);
    const help = runtime.text(helpId, frame);
    return withBreaks(text) + (help && ` (Help ${help})`);
  });
}

export function notify(box: Box): void {
  for (const message of messages(box, NOTIFY)) flash(ScreenStack.of(box.frame), 'Warning', message);
}

/** Shows the first Control that objects, and tells whether there was one. */
export function isControlled(box: Box): boolean {
  const [message] = messages(box, CONTROL);
  if (message !== undefined) flash(ScreenStack.of(box.frame), 'Error', message);
  return message !== undefined;
}

function isDuplicate(field: FieldBox): boolean {
  const { definition, runtime, frame, value } = field;
  const [entry, copy] = [definition.last(UNIQUE), copyAround(field)?.copy];
  if (!entry || !copy || isEmpty(value) || !runtime.holds(entry.args[0], frame)) return false;
  const exact = runtime.holds(entry.args[1], frame, false);
  for (let index = 0; index < copy.repetition.count; index++) {
    const other =
      index === copy.index
        ? null
        : (copy.repetition.line(index).fieldNamed(field.written.key, field.column?.index)?.value ?? null);
    if (exact ? toText(other) === toText(value) : equals(other, value)) return true;
  }
  return false;
}

/** Whether a field's present value passes Validate, Unique and Control. If not, the user is told why. */
export function passes(field: FieldBox): boolean {
  const stack = ScreenStack.of(field.frame);
  const shown = toText(field.value);
  if (!field.runtime.holds(field.definition.arg(VALIDATE), field.frame))
    stack.notice = isEmpty(field.value) ? 'This field needs a value.' : `"${shown}" is not accepted here.`;
  else if (isDuplicate(field)) stack.notice = `"${shown}" has been entered already.`;
  else return !isControlled(field);
  return false;
}
