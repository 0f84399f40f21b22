/** Takes dropped or picked files into the studio: source, Tally exports, project files and anything else. */
import { decodeText } from '../../engine/entry/source';
import type { BlobFile } from '../../worker/protocol';
import { causeOf, notify } from '../shell/messages';
import { projectFrom } from './bundle';
import { changeFiles } from './files';
import { importExports } from './importing';
import { freePath, isImage, pathsOf, withAttachments, type Attachment, type SourceEntry } from './project';
import { openBundle, openProject } from './projects';
import { keepBlob } from './storage';
import { currentProject, showFile } from './workspace';

const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
const MAX_COPIED_BYTES = 32 * 1024 * 1024;
const SNIFFED_BYTES = 4096;
const DEFINITION = /^[ \t]*\[[ \t#!*]*[a-z][a-z ]*:[^\]\n]+\]/im;

const textOf = async (blob: Blob): Promise<string> => decodeText(new Uint8Array(await blob.arrayBuffer()));

/**
 * A picked file can no longer be read once it changes on disk, as when Tally exports to the same name again.
 * The browser's storage copies it, except in a private window or where storage is refused.
 */
const detached = async (blob: Blob): Promise<Blob> =>
  blob instanceof File && blob.size <= MAX_COPIED_BYTES
    ? new Blob([await blob.arrayBuffer()], { type: blob.type })
    : blob;

/** Its text, if it is TDL. Source is often saved as .txt, which is told from other text by having a definition. */
async function sourceText({ path, blob }: BlobFile): Promise<string | undefined> {
  if (!/\.(tdl|txt)$/i.test(path) || blob.size > MAX_SOURCE_BYTES) return undefined;
  const text = await textOf(blob);
  return /\.tdl$/i.test(path) || DEFINITION.test(text) ? text : undefined;
}

/** Whether it is worth trying as books. Only reading it settles that. */
async function mayBeExport({ path, blob }: BlobFile): Promise<boolean> {
  const start = await textOf(blob.slice(0, SNIFFED_BYTES));
  if (/<\?mso-application|<(w:wordDocument|pkg:package|office:document)\b/.test(start)) return false;
  return /\.(xml|json)$/i.test(path) || /^\s*(<\?xml[^>]*>\s*)?<ENVELOPE/i.test(start);
}

const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '');
const listed = (files: readonly { path: string }[]): string => files.map(({ path }) => path).join(', ');

export async function takeFiles(files: readonly File[]): Promise<void> {
  const loose: BlobFile[] = [];
  for (const file of files) {
    if (/\.zip$/i.test(file.name)) await takeZip(file);
    else loose.push({ path: file.name, blob: file });
  }
  await takeLoose(loose);
}

/** A zip with source in it becomes a project of its own. Any other adds its files to this one. */
async function takeZip(file: File): Promise<void> {
  const content = await import('../sharing/project-file')
    .then(({ readProjectFile }) => readProjectFile(file))
    .catch((error: unknown) => notify('error', `${file.name} could not be opened`, [causeOf(error)]));
  if (Array.isArray(content)) await takeLoose(content, withoutExtension(file.name));
  else if (content) await openProject(projectFrom(content), false);
}

/** With a `name`, source starts a project of that name, as it also does in place of an untouched example. */
async function takeLoose(files: readonly BlobFile[], name?: string): Promise<void> {
  const sources: SourceEntry[] = [];
  const exports: BlobFile[] = [];
  const others: BlobFile[] = [];
  for (const { path, blob } of files) {
    try {
      const file = { path, blob: await detached(blob) };
      const text = await sourceText(file);
      if (text !== undefined) sources.push({ path, text });
      else ((await mayBeExport(file)) ? exports : others).push(file);
      if (/\.tdl$/i.test(path) && blob.size > MAX_SOURCE_BYTES)
        notify('warning', `${path} is too large to edit or run`, ['A source file may have up to 16 MB.']);
    } catch (error) {
      notify('error', `${path} could not be read`, [
        causeOf(error),
        'A folder cannot be added, only its files or a zip of it.',
      ]);
    }
  }
  const [first] = sources;
  if (first && (name !== undefined || currentProject().untouched)) {
    const before = currentProject().sources;
    const bundle = {
      name: name ?? withoutExtension(first.path),
      sources: withFreePaths(sources, []),
      files: [],
    };
    // A zip may bring its own company, which must not be mixed with the present one.
    await (name === undefined ? openBundle(bundle) : openProject(projectFrom(bundle), false));
    if (currentProject().sources === before) return;
  } else if (first) await addSources(sources);
  if (others.length > 0) {
    const added = attach(others);
    await changeFiles({ attachments: withAttachments(currentProject(), added) });
    notify('info', `Added ${listed(added)}`);
  }
  if (exports.length > 0) await importExports(attach(exports));
}

function withFreePaths<File extends { path: string }>(files: readonly File[], taken: string[]): File[] {
  return files.map((file) => {
    const path = freePath(taken, file.path);
    taken.push(path);
    return { ...file, path };
  });
}

/** A file takes the place of source of the same name, as when it has been saved again in another editor. */
async function addSources(wanted: readonly SourceEntry[]): Promise<void> {
  const project = currentProject();
  const namesake = ({ path }: SourceEntry, among: readonly SourceEntry[]) =>
    among.find((other) => other.path.toLowerCase() === path.toLowerCase());
  const replaced = project.sources.filter((source) => namesake(source, wanted));
  const added = withFreePaths(
    wanted.filter((source) => !namesake(source, replaced)),
    pathsOf(project),
  );
  const textsFrom = (files: readonly SourceEntry[]): SourceEntry[] =>
    currentProject().sources.map((source) => ({ ...source, text: (namesake(source, files) ?? source).text }));
  const undo = () =>
    void (currentProject().id === project.id && changeFiles({ sources: textsFrom(replaced) }));

  const changed = changeFiles({ sources: [...textsFrom(wanted), ...added] });
  showFile((added[0] ?? replaced[0])?.path ?? '');
  if (added.length > 0) notify('info', `Added ${listed(added)}`, ['Its reports are in the report picker.']);
  if (replaced.length > 0) notify('offer', `Replaced ${listed(replaced)}`, [], { label: 'Undo', run: undo });
  await changed;
}

/** A file takes the place of an attachment of the same name, as a newer export should, but never of source. */
function attach(files: readonly BlobFile[]): Attachment[] {
  const taken = currentProject().sources.map(({ path }) => path);
  return withFreePaths(files, taken).map(({ path, blob }) => ({
    path,
    blob: keepBlob(blob),
    size: blob.size,
    books: false,
    // Whatever might hold figures stays out of links until it is ticked.
    shared: isImage(path) || /\.[ot]tf$/i.test(path),
  }));
}
