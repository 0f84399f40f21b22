/** Where each part is scrolled to, and the windows that the engine is asked for in consequence. */
import { createContext } from 'react';
import { create } from 'zustand';
import type { PartWindow } from '../../engine/entry/view';
import { setViewport } from '../run/runner';
import { useRun } from '../run/state';

export interface Scroll {
  /** A `RowTrack` position. */
  readonly top: number;
  /** In characters. */
  readonly left: number;
  /** Where the cursor was when the user scrolled. Once that has changed, the view follows the cursor again. */
  readonly freedAt?: string;
}

type ByScreen<T> = ReadonlyMap<string, ReadonlyMap<string, T>>;

const ORIGIN: Scroll = { top: 0, left: 0 };

/** The `screenKey` of the screen being drawn, and the windows that it was drawn for. */
export const ScreenContext = createContext<{
  readonly key: string;
  readonly windows: Readonly<Record<string, PartWindow>>;
  readonly inputs: number;
}>({ key: '', windows: {}, inputs: 0 });

/** Parts that are stacked share a lane, and scroll across as one. Its `left` is kept under this name, as a part's `top` is under its id. */
export const LaneContext = createContext('');

export const useScrolls = create<{ scrolls: ByScreen<Scroll> }>(() => ({ scrolls: new Map() }));

let windows: ByScreen<PartWindow> = new Map();
let size = { width: 100, height: 30 };
let sending = false;

const put = <T>(all: ByScreen<T>, screen: string, part: string, value: T): ByScreen<T> =>
  new Map(all).set(screen, new Map(all.get(screen)).set(part, value));

export const scrollOf = (scrolls: ByScreen<Scroll>, screen: string, part: string): Scroll =>
  scrolls.get(screen)?.get(part) ?? ORIGIN;

export function scrollPart(screen: string, part: string, change: (scroll: Scroll) => Partial<Scroll>): void {
  useScrolls.setState(({ scrolls }) => {
    const scroll = scrollOf(scrolls, screen, part);
    return { scrolls: put(scrolls, screen, part, { ...scroll, ...change(scroll) }) };
  });
}

export function wantWindow(screen: string, part: string, window: PartWindow): void {
  if (JSON.stringify(windows.get(screen)?.get(part)) === JSON.stringify(window)) return;
  windows = put(windows, screen, part, window);
  send();
}

/** In characters and lines. */
export function wantSize(width: number, height: number): void {
  size = { width, height };
  send();
}

function send(): void {
  if (sending) return;
  sending = true;
  queueMicrotask(() => {
    sending = false;
    const entries = [...windows].map(([screen, parts]) => [screen, Object.fromEntries(parts)] as const);
    setViewport({ ...size, windows: new Map(entries) });
  });
}

/** Forgets the screens deeper in the trail than this, which are closed and should open at the top next time. */
function forgetBeyond(depth: number): void {
  const kept = <T>(all: ByScreen<T>) => new Map([...all].filter(([key]) => parseInt(key) <= depth));
  windows = kept(windows);
  useScrolls.setState(({ scrolls }) => ({ scrolls: kept(scrolls) }));
  send();
}

useRun.subscribe((now, before) => {
  const depth = now.preview?.screen?.trail.length ?? 0;
  if (depth < (before.preview?.screen?.trail.length ?? 0)) forgetBeyond(depth);
});
