import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** The fonts that a Style may name. They are large, so each is kept only once it has been used. */
const WHEN_USED = /\/(Arimo|Tinos|Cousine|Carlito)_/;

/** Writes the service worker, with the list of this build's files. */
export const offline = () => ({
  name: 'offline',
  apply: 'build',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const files = [
      ...Object.keys(bundle).filter((file) => file !== 'index.html'),
      ...readdirSync('public'),
    ].sort();
    const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 16);
    const code = readFileSync('src/app/offline/service-worker.js', 'utf8');
    const source = `const VERSION = '${version}';\nconst FILES = ${JSON.stringify(files)};\nconst WHEN_USED = ${WHEN_USED};\n${code}`;
    this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
  },
});
