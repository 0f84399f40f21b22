import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.join(import.meta.dirname, '../../src/engine/library/default');
const UNPREFIXED = 'virtual:library-names';

/** Answers an import of `file.tdl?names` with `namesIn` of its text, and one of UNPREFIXED with `unprefixedNames` of every family but `common`. */
export const libraryNames = ({ namesIn, unprefixedNames }) => ({
  name: 'library-names',
  enforce: 'pre',
  resolveId: (id) => (id === UNPREFIXED ? `\0${id}` : null),
  load(id) {
    const read = (file) => {
      this.addWatchFile(file);
      return readFileSync(file, 'utf8');
    };
    const exported = (names) => `export default ${JSON.stringify(names)}`;
    const [, file] = /^(.*\.tdl)\?names$/.exec(id) ?? [];
    if (file) return exported(namesIn(read(file)));
    if (id !== `\0${UNPREFIXED}`) return null;
    const files = readdirSync(FOLDER, { recursive: true }).filter((each) =>
      /^(?!common\b).*\.tdl$/.test(each),
    );
    return exported(unprefixedNames(files.map((each) => read(path.join(FOLDER, each)))));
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
