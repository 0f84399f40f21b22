import { readFileSync } from 'node:fs';

/** Answers an import of `file.tdl?names` with `namesIn` of its text. */
export const libraryNames = (namesIn) => ({
  name: 'library-names',
  enforce: 'pre',
  load(id) {
    const [, file] = /^(.*\.tdl)\?names$/.exec(id) ?? [];
    if (!file) return null;
    this.addWatchFile(file);
    return `export default ${JSON.stringify(namesIn(readFileSync(file, 'utf8')))}`;
  },
});

/** A group for the bundler's code splitting, which makes one chunk of each family of the default library. */
export const libraryFamilies = {
  debugName: 'library families',
  name(id) {
    const [, family] = /\/library\/default\/(?!common\/)([\w-]+)\/[^/]*\.tdl\?raw$/.exec(id) ?? [];
    return family ? `library-${family}` : null;
  },
};
