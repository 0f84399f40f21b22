import { useLayoutEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import type { ScreenView } from '../../engine/entry/view';
import { screenKey, type PreviewState } from '../../worker/protocol';
import { HiddenProblems } from '../panels/HiddenProblems';
import { runAgain, sendInput } from '../run/runner';
import { useRun } from '../run/state';
import { keyboardTaken, useKeyboard } from '../shell/keyboard';
import { Dialog, modalOf, PassingMessage } from './Dialog';
import { inputOf, isBrowserKey } from './keys';
import { CURSOR_ID } from './Line';
import { Menu } from './Menu';
import { CHAR_PX, LINE_PX } from './metrics';
import { Report } from './Report';
import { ScreenContext, wantSize } from './scrolling';
import { Table } from './Table';
import { TextBox } from './TextBox';
import { PAN_EVENT } from './use-panning';
import { useSize } from './use-size';

const MARGIN_PX = 6;
const ARROW_PAN_PX = 16 * CHAR_PX;

function onKeyDown(event: KeyboardEvent<HTMLElement>, screen: ScreenView | undefined): void {
  const input = inputOf(event);
  if (!input || !screen || (!screen.content && !screen.dialog)) return;
  if (input.kind === 'key' && !screen.buttons.some(({ key }) => key === input.key)) {
    const inForm = screen.content?.kind === 'report' && /^(create|alter)$/.test(screen.content.mode);
    // While a key is unanswered, the screen that this one will meet is not known, and may have a use for it.
    const isBrowsers = isBrowserKey(input.key) && !useRun.getState().moving;
    if (isBrowsers || (event.key === 'Tab' && !inForm)) return;
    if (!inForm && (input.key === 'Left' || input.key === 'Right')) {
      const detail = input.key === 'Left' ? -ARROW_PAN_PX : ARROW_PAN_PX;
      const moved = new Set<string | null>();
      for (const part of event.currentTarget.querySelectorAll('[data-pans]')) {
        const lane = part.getAttribute('data-pans');
        if (moved.has(lane)) continue;
        if (!part.dispatchEvent(new CustomEvent(PAN_EVENT, { detail, cancelable: true }))) moved.add(lane);
      }
    }
  }
  event.preventDefault();
  sendInput(input);
}

function Screen({ preview, screen }: { readonly preview: PreviewState; readonly screen: ScreenView }) {
  const { content } = screen;
  const { windows, inputs } = preview;
  const key = screenKey(screen);
  const context = useMemo(() => ({ key, windows, inputs }), [key, windows, inputs]);
  if (content?.kind === 'menu') return <Menu menu={content} />;
  if (content) {
    return (
      <ScreenContext key={key} value={context}>
        <Report report={content} />
      </ScreenContext>
    );
  }
  return (
    <div className="empty-screen">
      <p>No report is open.</p>
      <button className="button" onClick={() => void runAgain()}>
        Open it again
      </button>
    </div>
  );
}

/** The part of the preview that takes keys: the report or menu, and the table or box over it. */
export function ScreenPane() {
  const preview = useRun((run) => run.preview);
  const halted = useRun((run) => run.halted !== undefined);
  const requested = useKeyboard(({ request }) => request?.pane === 'preview');
  const pane = useRef<HTMLDivElement>(null);
  const stack = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(stack);
  const screen = preview?.screen;
  const modal = modalOf(screen);

  useLayoutEffect(() => {
    if (width > 2 * MARGIN_PX)
      wantSize((width - 2 * MARGIN_PX) / CHAR_PX, (height - 2 * MARGIN_PX) / LINE_PX);
  }, [width, height]);

  const focus = () =>
    (pane.current?.querySelector<HTMLElement>('[data-focus]') ?? pane.current)?.focus({
      preventScroll: true,
    });
  useLayoutEffect(() => {
    if (requested) keyboardTaken();
    const { activeElement } = document;
    const lost = activeElement === document.body && useKeyboard.getState().owner === 'preview';
    // A box that opens while the source is being typed must not take the keyboard from the editor.
    if (requested || lost || pane.current?.contains(activeElement)) focus();
  }, [requested, preview?.inputs, screen?.id, modal === undefined]);

  return (
    <div
      ref={pane}
      className="screen-pane"
      data-pane="preview"
      data-dimmed={halted || preview?.stale || undefined}
      role="application"
      aria-label="Screen"
      aria-activedescendant={screen?.content ? CURSOR_ID : undefined}
      tabIndex={0}
      onFocus={({ target }) => target === pane.current && focus()}
      onKeyDown={(event) => onKeyDown(event, screen)}
    >
      <div
        ref={stack}
        className="screen-content"
        tabIndex={-1}
        style={{ padding: MARGIN_PX }}
        onFocus={({ target, currentTarget }) => target === currentTarget && focus()}
      >
        {preview && screen ? (
          <>
            <Screen preview={preview} screen={screen} />
            <TextBox screen={screen} />
          </>
        ) : (
          <div className="empty-screen">
            <p>
              {preview?.stale
                ? 'The report will show once the errors in its source are mended.'
                : !halted && 'Starting…'}
            </p>
            <HiddenProblems className="button" />
          </div>
        )}
      </div>
      {screen?.table && !modal && <Table table={screen.table} />}
      {screen?.notice && (
        <p key={preview?.inputs} role="alert" className="notice">
          {screen.notice}
        </p>
      )}
      {modal ? <Dialog dialog={modal} /> : screen?.dialog && <PassingMessage dialog={screen.dialog} />}
    </div>
  );
}
