/** Keys and buttons: which work on a screen, and what pressing one does. */
import type { Attribute } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import type { Frame } from '../../runtime/frame';
import { perform } from '../../runtime/procedures/perform';
import type { Task } from '../../runtime/task';
import { Fault } from '../../syntax/diagnostic';
import type { Expr } from '../../syntax/tree';
import * as A from '../attributes/operation';
import { INACTIVE, TITLE } from '../attributes/structure';
import type { Input } from '../input';
import type { Screen } from '../screens/screen';
import type { ButtonView } from '../view';
import { keystroke, keystrokeOf } from './keystrokes';

export interface KeyBinding extends ButtonView {
  readonly run: () => Task;
  /** Its action would be refused. It shows as inactive, but its key still runs, so that the user is told why. */
  readonly refused?: boolean;
}

/** Where keys are being looked up. */
export interface KeyContext {
  readonly frame: Frame;
  readonly editing: boolean;
  /** Gives the context in which a key's actions run, from its Scope. */
  readonly scoped?: (frame: Frame, scope: string) => Frame;
  /** Whether the action with a name key cannot work at present. */
  readonly refuses?: (action: string) => boolean;
}

const PLACES = new Map<Attribute, ButtonView['place']>([
  [A.BUTTONS, 'side'],
  [A.BOTTOM_BUTTONS, 'side-bottom'],
  [A.TOOLBAR_BUTTONS, 'toolbar'],
  [A.KEYS, 'hidden'],
]);

function buttonNamed(name: Expr | undefined, { frame }: KeyContext): Definition | undefined {
  const written = frame.runtime.named('button', name, frame);
  return written && frame.runtime.variant(written, frame);
}

function* runButton(button: Definition, context: KeyContext, within: readonly string[] = []): Task {
  const { runtime } = context.frame;
  if (within.includes(button.key))
    throw new Fault('circular-use', `The Action List of "${button.name}" leads back to it.`, button.range);
  const own = context.frame.within(button);
  const frame = context.scoped?.(own, runtime.key(button.arg(A.SCOPE), own)) ?? own;
  if (button.has(A.ACTION_LIST)) {
    for (const { args } of button.entries(A.ACTION_LIST)) {
      const other = buttonNamed(args[0], context);
      if (other && !runtime.holds(other.arg(INACTIVE), frame.within(other), false))
        yield* runButton(other, { ...context, frame }, [...within, button.key]);
    }
  } else if (button.has(A.ACTION_EX)) {
    for (const { args } of button.entries(A.ACTION_EX)) yield* perform(args[1], frame);
  } else {
    yield* perform(button.arg(A.ACTION), frame);
  }
}

function keyIn(expr: Expr | undefined, frame: Frame): string {
  const written = frame.runtime.text(expr, frame);
  const key = keystroke(written);
  if (written && !key)
    frame.runtime.warn(
      'unknown-key',
      `"${written}" is not a key.`,
      expr?.range,
      'Write it as in Ctrl + Alt + N, or F5.',
    );
  return key ?? '';
}

function bind(
  name: Expr | undefined,
  place: ButtonView['place'],
  context: KeyContext,
): KeyBinding | undefined {
  const { runtime } = context.frame;
  return runtime.attempt(name?.range, () => {
    const button = buttonNamed(name, context);
    if (!button) return undefined;
    const frame = context.frame.within(button);
    if (runtime.key(button.arg(A.MODE), frame) === (context.editing ? 'display' : 'edit')) return undefined;
    const action = button.arg(A.ACTION);
    return {
      name: button.name,
      title: runtime.text(button.arg(TITLE), frame) || button.name,
      key: keyIn(button.arg(A.KEYSTROKE), frame),
      place,
      inactive: runtime.holds(button.arg(INACTIVE), frame, false),
      refused: action?.kind === 'action' && context.refuses?.(action.key),
      run: () => runButton(button, context),
    };
  });
}

/** The buttons and keys that a definition lists. One that the library lists gives up its key to a program's. */
export function listedBindings(definition: Definition, context: KeyContext): KeyBinding[] {
  const { program } = context.frame.runtime;
  const listed = [...PLACES].flatMap(([attribute, place]) =>
    definition.entries(attribute).flatMap(({ args, range }) => {
      const binding = bind(args[0], place, context);
      return binding ? [{ binding, isOwn: !program.isLibraryFile(range.file) }] : [];
    }),
  );
  const own = listed.flatMap(({ binding, isOwn }) => (isOwn && !binding.inactive ? binding : []));
  const isTaken = ({ key, name }: KeyBinding): boolean =>
    own.some((other) => other.key === key && other.name !== name);
  return listed.map(({ binding, isOwn }) => (!isOwn && isTaken(binding) ? { ...binding, key: '' } : binding));
}

/** The keys of every form or menu. The project's come before the library's. */
export function systemBindings(list: 'formKeys' | 'menuKeys', context: KeyContext): KeyBinding[] {
  const { frame } = context;
  return frame.runtime.program.system[list].toReversed().flatMap((entry) => {
    if ('button' in entry) return bind(entry.button, 'hidden', context) ?? [];
    const { name, action } = entry;
    return {
      name,
      title: name,
      key: keyIn(entry.key, frame),
      place: 'hidden',
      inactive: false,
      run: () => perform(action, frame),
    };
  });
}

/** What the bars show: each button once, also where two read alike, and no shortcut that an inner one has taken over. */
export function buttonViews(bindings: readonly KeyBinding[]): ButtonView[] {
  const drawn = new Set(bindings.flatMap(({ name, place }) => (place === 'hidden' ? [] : name)));
  return bindings
    .filter(({ name, title, key, place }, at) => {
      const earlier = bindings.slice(0, at);
      const isAlike = (other: KeyBinding): boolean =>
        other.name === name || (key !== '' && other.key === key && other.title === title && !other.inactive);
      if (place !== 'hidden') return !earlier.some((other) => other.place !== 'hidden' && isAlike(other));
      return (
        !drawn.has(name) &&
        !earlier.some((other) => other.name === name || (other.key === key && !other.inactive))
      );
    })
    .map(({ run, refused = false, ...view }) => ({ ...view, inactive: view.inactive || refused }));
}

/** Gives an input to the innermost active key that wants it, and otherwise to the screen. */
export function* press(screen: Screen, input: Input): Task {
  const key = input.kind === 'type' && screen.takesText ? '' : keystrokeOf(input);
  const wants = (binding: KeyBinding): boolean =>
    input.kind === 'button' ? binding.name === input.name : binding.key === key;
  const binding =
    key || input.kind === 'button'
      ? screen.bindings.find((each) => !each.inactive && wants(each))
      : undefined;
  yield* binding ? binding.run() : screen.respond(input);
}
