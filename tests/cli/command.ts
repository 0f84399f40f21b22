import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, vi } from 'vitest';
import { isBuildCurrent } from '../../scripts/build-stamp.js';
import { runCommand } from '../../src/cli/command-line';
// The command loads the engine when it is called, which would count against the first test's time.
import '../../src/cli/commands';

/** A report of one line, whose field `A` a test defines. */
export const ONE_FIELD = `[Report: R]
    Form: R
[Form: R]
    Parts: R
[Part: R]
    Lines: R
[Line: R]
    Fields: A
`;

/** Runs the command within this process, where the engine is already warm. */
async function runIn(folder, args) {
  const before = process.cwd();
  const writes = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  process.chdir(folder);
  try {
    await runCommand(args);
    const [stdout, stderr] = writes.map(({ mock }) =>
      String(Buffer.concat(mock.calls.map(([data]) => Buffer.from(data)))),
    );
    return { status: process.exitCode ?? 0, stdout, stderr };
  } finally {
    process.exitCode = undefined;
    process.chdir(before);
    for (const write of writes) write.mockRestore();
  }
}

/** Gives each test an empty folder, and `tdl` to run the command in it. */
export function command() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tdl-cli-')));
  let cwd;
  beforeEach(() => {
    cwd = fs.mkdtempSync(path.join(root, 'work-'));
  });
  afterAll(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

  const at = (file) => path.join(cwd, file);
  return {
    root,
    at,
    tdl: (...args) => runIn(cwd, args),
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(at(file)), { recursive: true });
        fs.writeFileSync(at(file), content);
      }
    },
  };
}

/** Like `command`, for tests of the bundle or the process too. It copies dist, or builds if that is outdated. */
export function builtCommand() {
  const { root, at, ...rest } = command();
  const script = path.join(root, 'dist', 'cli', 'tdl.js');

  beforeAll(async () => {
    fs.writeFileSync(path.join(root, 'package.json'), '{ "type": "module" }');
    if (isBuildCurrent()) return fs.cpSync('dist/cli', path.dirname(script), { recursive: true });
    const { build } = await import('vite');
    await build({
      configFile: 'vite.cli.config.ts',
      logLevel: 'error',
      build: { outDir: path.dirname(script) },
    });
  });

  function run(args, timeout) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: at('.'),
      encoding: 'utf8',
      timeout,
    });
    return { status, stdout, stderr };
  }
  return {
    ...rest,
    at,
    /** Runs it to its end in a process of its own. */
    spawned: (...args) => run([script, ...args]),
    /** Runs it with so many megabytes of heap, and ends it if it hangs. */
    capped: (megabytes, ...args) => run([`--max-old-space-size=${megabytes}`, script, ...args], 120_000),
    start: (...args) => spawn(process.execPath, [script, ...args], { cwd: at('.') }),
  };
}
