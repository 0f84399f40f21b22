/** The one spelling of each key: `Ctrl+Alt+Shift+` in that order, then a capital or a name such as `PageDown`. */
import { nameKey } from '../../values/names';
import type { Input, KeyStep } from '../input';

export const LEFT_CLICK = 'LeftClick';

const SPELLINGS = `Up,Up Arrow,Arrow Up; Down,Down Arrow,Arrow Down; Left,Left Arrow,Arrow Left; Right,Right Arrow,Arrow Right
  Home; End; PageUp,PgUp; PageDown,PgDn,Page Dn; Enter,Return; Escape,Esc; Space,Space Bar; Tab; Backspace,Back; Delete,Del
  Insert,Ins; ${LEFT_CLICK},Click; RightClick; DoubleClick,Left Double Click; +,Plus,Num Plus; -,Minus,Num Minus`;

const NAMES = new Map(
  SPELLINGS.split(/\s*[;\n]\s*/).flatMap((line) => {
    const names = line.split(',');
    return names.map((name) => [nameKey(name), names[0] ?? name] as const);
  }),
);

/** Undefined if the text names no key. */
export function keystroke(written: string): string | undefined {
  if (written === ' ') return 'Space';
  const [, held = '', last = ''] =
    /^((?:(?:ctrl|control|alt|shift)\+?(?=.))*)(.+)$/su.exec(nameKey(written)) ?? [];
  const isPlain = /^(?:.|f(?:[1-9]|1[0-2]))$/su.test(last);
  const key = NAMES.get(last) ?? (isPlain ? last.toUpperCase() : undefined);
  const modifiers = ['Ctrl', 'Alt', 'Shift'].filter((name) =>
    held.replace('control', 'ctrl').includes(name.toLowerCase()),
  );
  return key && [...modifiers, key].join('+');
}

/** The key that an input amounts to where nothing is being typed; empty if none. */
export function keystrokeOf(input: Input): string {
  if (input.kind === 'key') return keystroke(input.key) ?? '';
  return input.kind === 'type' && Array.from(input.text).length === 1 ? (keystroke(input.text) ?? '') : '';
}

/** Reads key presses and quoted text, such as `Down @"Rate" "12" Ctrl+A`. It throws an Error that names a wrong one. */
export function parseKeys(text: string): KeyStep[] {
  return Array.from(text.matchAll(/@?"((?:[^"]|"")*)"|@?'([^']*)'|\S+/g)).flatMap(
    ([token, double, single]): KeyStep[] => {
      const typed = double?.replaceAll('""', '"') ?? single;
      if (typed !== undefined && token.startsWith('@')) return [{ kind: 'field', name: typed }];
      if (typed === '') return [{ kind: 'edit', text: '' }];
      if (typed !== undefined) return Array.from(typed, (character) => ({ kind: 'type', text: character }));
      if (/^(?:["'].|@["'])/.test(token)) throw new Error(`${token} lacks its closing quote`);
      if (nameKey(token) === 'tick') return [{ kind: 'tick' }];
      const key = keystroke(token);
      if (!key) throw new Error(`"${token}" is not a key. Put text to type in double quotes`);
      return [Array.from(token).length === 1 ? { kind: 'type', text: token } : { kind: 'key', key }];
    },
  );
}
