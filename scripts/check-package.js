/** Installs the package in an empty folder, and uses it there. With --git it installs the last commit by its git URL. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, runTool } from './programs.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tdl-package-'));
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    shell: program === 'npm' && process.platform === 'win32',
  });
const write = (name, text) => fs.writeFileSync(path.join(folder, name), text);
const TDL = path.join(folder, 'node_modules', '.bin', 'tdl');

const USE = `import { runReport, type Result } from 'tdl-studio';
const result: Result = await runReport({ files: { 'a.tdl': SOURCE } }, { format: 'csv' });
const pdf = await runReport({ files: { 'a.tdl': SOURCE } }, { format: 'pdf' });
console.log(result.text + String.fromCharCode(...pdf.files[0].bytes.subarray(0, 4)));
`;
const SOURCE =
  '[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\n[Line: R]\nFields: R\n[Field: R]\nSet As: ##SVCurrentCompany';

function packed() {
  run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT);
  return `./${fs.readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

async function checkStudio() {
  const studio = spawn(TDL, ['studio', '--port', '0'], { cwd: folder });
  try {
    const [address] = /http:\S+/.exec(String((await once(studio.stdout, 'data'))[0]));
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())[1];
    assert.equal((await fetch(new URL(script, address))).status, 200);
  } finally {
    studio.kill();
  }
}

try {
  write('package.json', '{ "type": "module" }');
  run('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    process.argv.includes('--git') ? `git+${pathToFileURL(ROOT)}` : packed(),
  ]);
  write('a.tdl', SOURCE);
  assert.equal(run(TDL, ['run', 'a.tdl', '--format', 'csv']), 'Sahyadri Traders\n');
  assert.match(run(TDL, ['run', 'a.tdl', '--format', 'pdf']), /^%PDF/);
  await checkStudio();
  write('use.ts', `const SOURCE = ${JSON.stringify(SOURCE)};\n${USE}`);
  assert.ok(
    runTool(
      'typescript',
      ['use.ts', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--target', 'es2022'],
      {
        cwd: folder,
      },
    ),
  );
  assert.equal(run(process.execPath, ['use.js']), 'Sahyadri Traders\n%PDF\n');
  console.log('The installed package works.');
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
