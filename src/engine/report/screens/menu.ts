import type { Entry } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { Frame } from '../../runtime/frame';
import { perform } from '../../runtime/procedures/perform';
import type { Runtime } from '../../runtime/runtime';
import type { Task } from '../../runtime/task';
import type { Scope } from '../../runtime/variable';
import type { Expr } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import { ITEM, KEY_ITEM, MENU_CONTROL, MENU_HEADING } from '../attributes/operation';
import { TITLE } from '../attributes/structure';
import type { Input } from '../input';
import { listedBindings, systemBindings, type KeyBinding } from '../operation/bindings';
import { keystrokeOf } from '../operation/keystrokes';
import type { MenuItemView, MenuView } from '../view';
import type { ScreenStack } from './screen-stack';
import type { Screen } from './screen';

type Item = MenuItemView & { readonly action?: Expr };

export class OpenMenu implements Screen {
  readonly beneath: Screen | undefined;
  private cursor = 0;

  constructor(
    private readonly stack: ScreenStack,
    private written: Definition,
    private readonly scope: Scope,
  ) {
    this.beneath = stack.top;
  }

  get name(): string {
    return this.written.name;
  }

  get title(): string {
    return this.text(this.definition.arg(TITLE)) || this.name;
  }

  get frame(): Frame {
    return new Frame(this.stack.runtime, this.scope).within(this.definition);
  }

  get bindings(): KeyBinding[] {
    const context = { frame: this.frame, editing: false };
    return [...listedBindings(this.definition, context), ...systemBindings('menuKeys', context)];
  }

  get view(): MenuView {
    const { items, name, title } = this;
    const current = this.current(items);
    return {
      kind: 'menu',
      name,
      title,
      source: this.written.range,
      items: items.map((item) => {
        const { action, ...view } = item;
        return item === current ? { ...view, cursor: true } : view;
      }),
    };
  }

  rebuild(runtime: Runtime): boolean {
    const written = runtime.program.definition('menu', this.written.key, this.written.range);
    if (written) this.written = written;
    return written !== undefined;
  }

  *respond(input: Input): Task {
    const { items } = this;
    const choices = items.filter(({ kind }) => kind === 'item');
    const key = keystrokeOf(input);
    const at = Math.min(this.cursor, choices.length - 1);
    const moves: Record<string, number> = {
      Down: at + 1,
      Up: at - 1,
      Home: 0,
      PageUp: 0,
      End: -1,
      PageDown: -1,
    };
    const to = moves[key];
    if (to !== undefined) this.cursor = (to + choices.length) % (choices.length || 1);
    if (key === 'Escape') this.stack.close(this);
    let chosen = key === 'Enter' ? choices[at] : this.withLetter(choices, key);
    if (input.kind === 'choose') chosen = items[input.index];
    if (chosen?.kind !== 'item') return;
    this.cursor = choices.indexOf(chosen);
    if (chosen.action) yield* perform(chosen.action, this.frame);
    else this.stack.close(this);
  }

  private get definition(): Definition {
    const { runtime } = this.stack;
    return (
      runtime.attempt(this.written.range, () =>
        runtime.variant(this.written, new Frame(runtime, this.scope)),
      ) ?? this.written
    );
  }

  /** A program's item comes before the library's, so that a letter which the library gains stays the program's. */
  private withLetter(choices: readonly Item[], letter: string): Item | undefined {
    const { program } = this.stack.runtime;
    const found = choices.filter(({ hotKey }) => hotKey?.letter === letter);
    return found.find(({ source }) => !program.isLibraryFile(source.file)) ?? found[0];
  }

  private current(items: readonly Item[]): Item | undefined {
    const choices = items.filter(({ kind }) => kind === 'item');
    return choices[Math.min(this.cursor, choices.length - 1)];
  }

  private text(expr: Expr | undefined, frame = this.frame): string {
    return frame.runtime.attempt(expr?.range, () => frame.runtime.text(expr, frame)) ?? '';
  }

  /** Letters that a Key Item names are given out first, and each plain Item then takes its first free one. */
  private get items(): Item[] {
    const { definition, frame } = this;
    const holds = (test: Expr | undefined): boolean =>
      frame.runtime.attempt(test?.range, () => frame.runtime.holds(test, frame)) ?? false;
    const caption = ({ args }: Entry): string => this.text(args[0], frame);
    const hidden = new Set(
      definition
        .entries(MENU_CONTROL)
        .flatMap((entry) => (holds(entry.args[1]) ? [] : nameKey(caption(entry)))),
    );
    const named = ({ attribute, args }: Entry): string | undefined =>
      attribute === KEY_ITEM ? Array.from(this.text(args[1], frame).toUpperCase())[0] : undefined;
    const entries = definition
      .entries(ITEM)
      .filter(
        (entry) =>
          holds(entry.args[entry.attribute === KEY_ITEM ? 3 : 2]) && !hidden.has(nameKey(caption(entry))),
      );
    const taken = new Set(entries.map(named));
    return entries.map((entry): Item => {
      const [text, source] = [caption(entry), entry.range];
      if (entry.attribute === MENU_HEADING) return { kind: 'heading', caption: text, source };
      const action = entry.args.find((arg) => arg?.kind === 'action');
      if (!action && ['', 'blank'].includes(nameKey(text))) return { kind: 'blank', caption: '', source };
      const letter =
        named(entry) ??
        text
          .toUpperCase()
          .match(/[A-Z0-9]/g)
          ?.find((each) => !taken.has(each));
      taken.add(letter);
      const at =
        letter && text.includes(letter) ? text.indexOf(letter) : text.toUpperCase().indexOf(letter ?? '');
      return { kind: 'item', caption: text, source, action, hotKey: letter ? { letter, at } : undefined };
    });
  }
}
