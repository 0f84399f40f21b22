import { defineConfig } from 'vite';
import { fontLicences } from './scripts/vite/font-licences.js';

/** The package's API, with its libraries bundled in, as one build for Node and for browsers. */
export default defineConfig({
  publicDir: false,
  plugins: [fontLicences()],
  build: {
    lib: { entry: 'src/api/index.ts', formats: ['es'], fileName: 'index' },
    target: 'es2023',
    outDir: 'dist/lib',
    license: { fileName: 'licences.md' },
  },
});
