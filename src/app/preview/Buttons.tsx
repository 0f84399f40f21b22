import { Keyboard } from 'lucide-react';
import type { SubmitEvent } from 'react';
import type { ButtonView, Input } from '../../engine/entry/view';
import { sendInput } from '../run/runner';
import { giveKeyboard } from '../shell/keyboard';
import { Popover } from '../shell/Popover';
import { NAMED_KEYS } from './keys';

const MODIFIERS = ['Ctrl', 'Alt', 'Shift'];
const ANY_KEY = [...NAMED_KEYS, ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-=*/.,')];

/** The shortcuts that every report has, and that those with only a mouse or a finger most need. */
const EVERYDAY_KEYS = ['Ctrl+A', 'Space', 'Alt+R', 'Alt+U'];

interface Props {
  readonly buttons: readonly ButtonView[];
}

interface KeyProps {
  readonly caption: string;
  readonly stroke: string;
  readonly input: Input;
  readonly inactive?: boolean;
  readonly after?: () => void;
}

export function KeyButton({ caption, stroke, input, inactive, after }: KeyProps) {
  return (
    <button
      className="key-button"
      disabled={inactive}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => {
        sendInput(input);
        after?.();
        giveKeyboard('preview');
      }}
    >
      {stroke && <kbd>{stroke}</kbd>} <span>{caption}</span>
    </button>
  );
}

function ButtonList({ buttons, place, after }: Props & { place: ButtonView['place']; after?: () => void }) {
  return buttons
    .filter((button) => button.place === place)
    .map(({ name, title, key, inactive }, index) => (
      <KeyButton
        key={index}
        caption={title || name}
        stroke={key}
        input={{ kind: 'button', name }}
        inactive={inactive}
        after={after}
      />
    ));
}

export function ButtonBar({ buttons }: Props) {
  if (!buttons.some(({ place }) => place.startsWith('side'))) return null;
  return (
    <div className="button-bar" role="group" aria-label="Buttons">
      <ButtonList buttons={buttons} place="side" />
      <div className="gap" />
      <ButtonList buttons={buttons} place="side-bottom" />
    </div>
  );
}

/** Sends any key, since the browser keeps some for itself and a phone has few. */
function AnyKey({ after }: { readonly after: () => void }) {
  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const parts = new FormData(event.currentTarget).getAll('key') as string[];
    sendInput({ kind: 'key', key: parts.join('+') });
    after();
    giveKeyboard('preview');
  }
  return (
    <form className="any-key" onSubmit={onSubmit}>
      {MODIFIERS.map((modifier) => (
        <label key={modifier}>
          <input type="checkbox" name="key" value={modifier} /> {modifier}
        </label>
      ))}
      <select name="key" aria-label="Key">
        {ANY_KEY.map((key) => (
          <option key={key}>{key}</option>
        ))}
      </select>
      <button className="button primary">Send</button>
    </form>
  );
}

export function BottomBar({ buttons, canGoBack }: Props & { readonly canGoBack: boolean }) {
  const everyday = EVERYDAY_KEYS.flatMap((wanted) => buttons.filter(({ key }) => key === wanted));
  return (
    <div className="bottom-bar" role="group" aria-label="Toolbar">
      <div className="bottom-buttons">
        {canGoBack && <KeyButton caption="Back" stroke="Esc" input={{ kind: 'key', key: 'Escape' }} />}
        <ButtonList buttons={buttons} place="toolbar" />
        <ButtonList buttons={everyday} place="hidden" />
      </div>
      <Popover
        name="Keys"
        label={
          <>
            <Keyboard /> Keys
          </>
        }
      >
        {(close) => (
          <>
            <h2>Keys of this screen</h2>
            <div className="hidden-keys">
              <ButtonList buttons={buttons} place="toolbar" after={close} />
              <ButtonList buttons={buttons} place="hidden" after={close} />
            </div>
            <h2>Send any key</h2>
            <AnyKey after={close} />
          </>
        )}
      </Popover>
    </div>
  );
}
