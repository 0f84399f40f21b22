/** The programs in examples/. Each is `name.tdl`, or a folder `name/` that holds `name.tdl` and its other files. */
import { isTdl } from '../../worker/protocol';
import type { Bundle } from '../project/bundle';

export interface GalleryExample {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly topic: string;
  /** The report or menu to open, if not the first report. */
  readonly screen?: string;
}

/** In the order of the gallery. */
export const TOPICS = [
  'Sales',
  'Accounts',
  'Stock',
  'Matrices',
  'Interactive',
  'Add-ons',
  'Documents',
  'Outside data',
];

const byPath = (found: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(found).map(([path, value]) => [path.replace('../../../examples/', ''), value]));

const programs = byPath(
  import.meta.glob<string>('../../../examples/**/*.tdl', { query: '?raw', import: 'default', eager: true }),
);
const addresses = byPath(
  import.meta.glob<string>(['../../../examples/*/**', '!**/*.tdl'], {
    query: '?url&no-inline',
    import: 'default',
    eager: true,
  }),
);

/** An example opens with three comments: its title, a sentence, and its topic. A fourth may name what it opens. */
export const EXAMPLES: readonly GalleryExample[] = [...programs].flatMap(([path, text]) => {
  const [, alone, folder] = /^(?:([^/]+)|([^/]+)\/\2)\.tdl$/.exec(path) ?? [];
  const name = alone ?? folder;
  const [title = '', summary = '', topic = ''] = text
    .split('\n', 3)
    .map((line) => line.replace(/^;+\s*(Topic:)?/, '').trim());
  return name ? { name, title, summary, topic, screen: /^;; Opens: (.+)/m.exec(text)?.[1] } : [];
});

async function fetchFile(path: string, address: string): Promise<{ path: string; blob: Blob }> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${path} could not be fetched.`);
  return { path, blob: await response.blob() };
}

/** Its data in plain text comes as source, so that it can be edited too. */
export async function loadExample({ name, title, screen }: GalleryExample): Promise<Bundle> {
  const inFolder = (all: Map<string, string>) =>
    [...all].flatMap(([path, value]) =>
      path.startsWith(`${name}/`) ? [[path.slice(name.length + 1), value] as const] : [],
    );
  const main = `${name}.tdl`;
  const sources = [...new Map([[main, programs.get(main) ?? ''], ...inFolder(programs)])].map(
    ([path, text]) => ({ path, text }),
  );
  const files = [];
  for (const file of await Promise.all(
    inFolder(addresses).map(([path, address]) => fetchFile(path, address)),
  )) {
    const text = isTdl(file.path) ? undefined : await file.blob.text();
    if (text === undefined || /[\0\ufffd]/.test(text)) files.push({ ...file, books: false, shared: true });
    else sources.push({ path: file.path, text });
  }
  return { name: title, sources, files, screen };
}
