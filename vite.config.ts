import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { libraryFamilies, libraryNames } from './scripts/vite/library-families.js';
import { fontLicences } from './scripts/vite/font-licences.js';
import { offline } from './scripts/vite/offline.js';
import { securityPolicy } from './scripts/vite/security-policy.js';
import { withoutHelp } from './scripts/vite/without-help.js';
import * as nameReaders from './src/engine/program/library-names.ts';

/** All that an entry needs at once goes in one file, which compresses better than many. */
const output = { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }, libraryFamilies] } };

export default defineConfig({
  base: './',
  plugins: [react(), libraryNames(nameReaders), securityPolicy(), fontLicences(), offline()],
  worker: {
    format: 'es',
    plugins: () => [libraryNames(nameReaders), withoutHelp('src/worker/main.ts')],
    rolldownOptions: { output },
  },
  // Without the workers here, the dev server reloads the page when it meets a worker-only dependency.
  optimizeDeps: { entries: ['index.html', 'src/worker/**/main.ts'] },
  // Monaco is one large chunk, which loads after the preview shows.
  build: {
    outDir: 'dist/app',
    license: { fileName: 'licences.md' },
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { output },
  },
});
