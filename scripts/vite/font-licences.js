import { existsSync, readFileSync } from 'node:fs';

/** Writes the fonts' own licences. Their packages keep those in a file that the list of licences does not read. */
export const fontLicences = () => ({
  name: 'font-licences',
  apply: 'build',
  generateBundle() {
    const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const sections = Object.keys(devDependencies)
      .filter((name) => /^@(expo-google-fonts|fontsource)/.test(name))
      .map((name) => {
        const file = ['LICENSE_FONT', 'LICENSE']
          .map((each) => `node_modules/${name}/${each}`)
          .find(existsSync);
        return `## ${name}\n\n${readFileSync(file, 'utf8').trim()}\n`;
      });
    const source = ['# Font licences\n', ...sections].join('\n');
    this.emitFile({ type: 'asset', fileName: 'font-licences.md', source });
  },
});
