import type { ScreenView } from '../../engine/entry/view';
import { sendInput } from '../run/runner';
import { giveKeyboard } from '../shell/keyboard';
import { periodText } from '../shell/wording';

const MODES = { create: 'Create', alter: 'Alter', print: 'Print', export: 'Export', display: '' };

function goBack(depth: number): void {
  sendInput({ kind: 'back', depth });
  giveKeyboard('preview');
}

export function TitleBar({ screen }: { readonly screen: ScreenView | undefined }) {
  const trail = screen?.trail ?? [];
  const mode = screen?.content?.kind === 'report' && MODES[screen.content.mode];
  return (
    <div className="title-bar">
      <nav aria-label="Open reports">
        {trail.slice(0, -1).map((title, index) => (
          <button key={index} title={title} onClick={() => goBack(index + 1)}>
            <span>{title}</span>
          </button>
        ))}
        {trail.length > 0 && <h2>{trail.at(-1)}</h2>}
        {mode && <span className="mode">{mode}</span>}
      </nav>
      <span className="company">{screen?.company}</span>
      <span className="period">{screen && periodText(screen.period)}</span>
    </div>
  );
}
