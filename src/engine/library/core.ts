import type { LibraryFile } from '../program/library';
import { BASE_FILES } from './base';

/** A file of the default library, from its path beside this module. */
export const defaultFile = (path: string, text: string): LibraryFile => ({
  path: `library/${path.slice(2)}`,
  text,
});

const COMMON = import.meta.glob<string>('./default/common/*.tdl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** What every program starts with: the base library, and the family that the default library's screens have in common. */
export const CORE_FILES = [
  ...BASE_FILES,
  ...Object.entries(COMMON).map(([path, text]) => defaultFile(path, text)),
];

/** The entries of a glob over the other families, grouped by folder. */
export function byFamily<T>(files: Record<string, T>): [path: string, T][][] {
  const entries = Object.entries(files);
  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));
  const folders = new Set(entries.map(([path]) => folderOf(path)));
  return Array.from(folders, (folder) => entries.filter(([path]) => folderOf(path) === folder));
}
