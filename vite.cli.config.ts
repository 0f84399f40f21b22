import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { fontLicences } from './scripts/vite/font-licences.js';

const installed = (file: string) => fileURLToPath(new URL(`node_modules/${file}`, import.meta.url));

/** The `tdl` command, with its libraries bundled in, since Node starts far sooner on a few files. */
export default defineConfig({
  publicDir: false,
  plugins: [fontLicences()],
  // Their Node builds read data files that lie beside them, which a bundle does not have.
  resolve: {
    alias: [
      { find: /^fontkit$/, replacement: installed('fontkit/dist/browser/index.js') },
      { find: /^pdfkit$/, replacement: installed('pdfkit/js/pdfkit.browser.mjs') },
      { find: '#binary-trie', replacement: installed('unicode-properties/binaryTrie.browser.js') },
    ],
  },
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    license: { fileName: 'licences.md' },
    rolldownOptions: { output: { entryFileNames: 'tdl.js', chunkFileNames: '[name].js' } },
  },
});
