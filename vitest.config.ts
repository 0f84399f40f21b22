import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { compiledForTests } from './scripts/vite/compiled-for-tests.js';
import { libraryNames } from './scripts/vite/library-families.js';
import * as nameReaders from './src/engine/program/library-names.ts';

/** Files that are short to read and long to run. */
const LONG = /\/tests\/(laws\/|cases|catalogue|cli\/limits|templates\/libreoffice)/;

/** On a first run Vitest goes by size, which would leave one core idle while the other ends a long file. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONG.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

export default defineConfig({
  plugins: [compiledForTests(['engine', 'language'], [libraryNames(nameReaders)])],
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'tests/**/*.test.ts'],
    // Loading the engine and warming it up costs more than most files' tests, so the files of a worker share it.
    isolate: false,
    // The tests run much code for a short time each, so that inlining costs the compiler more than it saves.
    execArgv: ['--no-turbo-inlining', '--max-semi-space-size=32'],
    sequence: { sequencer: LongestFirst },
    maxWorkers: availableParallelism(),
    // A limit for hangs, not a measure of speed.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
