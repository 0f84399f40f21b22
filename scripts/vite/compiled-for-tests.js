import fs from 'node:fs';
import path from 'node:path';
import { build, normalizePath } from 'vite';
import { ROOT } from '../programs.js';

const SOURCE = path.join(ROOT, 'src');

/** A file taken from a package must not land in a `node_modules`, where it would hide that package. */
const entryFileNames = ({ name }) => `${name.replaceAll('node_modules', 'packages')}.mjs`;

/**
 * Compiles these folders of src ahead of a test run, a module for a module, for Node itself to load.
 * Vitest's own loader makes every use of an import a call, which slows the engine down. Watching is left to it.
 */
export function compiledForTests(folders, plugins) {
  const compiled = new Map();
  let outDir;
  return {
    name: 'compiled-for-tests',
    enforce: 'pre',
    async configResolved({ test }) {
      if (test.watch || outDir) return;
      outDir = fs.mkdtempSync(path.join(ROOT, 'node_modules', '.compiled-'));
      process.once('exit', () => fs.rmSync(outDir, { recursive: true, force: true }));
      const input = folders
        .flatMap((folder) =>
          fs
            .readdirSync(path.join(SOURCE, folder), { recursive: true })
            .map((name) => path.join(SOURCE, folder, name)),
        )
        .filter((file) => /(?<!\.test|\.d)\.ts$/.test(file));
      const { output } = await build({
        configFile: false,
        root: ROOT,
        plugins,
        publicDir: false,
        logLevel: 'error',
        build: {
          ssr: true,
          outDir,
          sourcemap: true,
          rolldownOptions: {
            input,
            treeshake: false,
            output: { preserveModules: true, preserveModulesRoot: SOURCE, entryFileNames },
          },
        },
      });
      for (const { isEntry, facadeModuleId, fileName } of output)
        if (isEntry) compiled.set(normalizePath(facadeModuleId), normalizePath(path.join(outDir, fileName)));
    },
    async resolveId(id, importer, options) {
      const resolved = await this.resolve(id, importer, options);
      return compiled.get(resolved?.id) ?? resolved;
    },
  };
}
