import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { generate } from 'selfsigned';
import initSqlJs from 'sql.js';
import { afterEach, expect, test, vi } from 'vitest';
import { builtCommand } from '../cli/command';
import { serve } from './server';

const { at, tdl, spawned, start, write } = builtCommand();

afterEach(() => vi.unstubAllEnvs());

/** Unlike `spawned`, it lets this process's servers answer meanwhile. */
async function run(...args) {
  const child = start(...args);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

const NAME = ['eval', '$$CollectionField:$Name:1:Far', 'a.tdl'];

test('https needs --allow-net, and a certificate that is trusted', async () => {
  const { cert, private: key } = await generate([{ name: 'commonName', value: '127.0.0.1' }], {
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  const server = await serve(() => '<Town><Name>Kochi</Name></Town>', { cert, key });
  write({
    'a.tdl': `[Collection: Far]\nData Source: HTTP XML: "${server.url}/a.xml": ASCII`,
    'ca.pem': cert,
  });
  expect(await tdl(...NAME)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--allow-net 127.0.0.1'),
  });
  expect((await tdl(...NAME, '--allow-net', '127.0.0.1:1')).stderr).toContain('network-refused');
  expect((await run(...NAME, '--allow-net', '127.0.0.1')).stderr).toContain('network-certificate');
  expect(server.requests).toEqual([]);
  vi.stubEnv('NODE_EXTRA_CA_CERTS', at('ca.pem'));
  expect(await run(...NAME, '--allow-net', server.host)).toEqual({
    status: 0,
    stdout: 'Kochi\n',
    stderr: '',
  });
  expect((await tdl(...NAME, '--allow-net', '*')).status).toBe(2);
});

test('SQL reads a SQLite file, and leaves it as it was', async () => {
  const database = new (await initSqlJs()).Database();
  database.run(
    "create table dues (party, due); insert into dues values ('Asha', 1.5), ('Bala', 4), ('Asha', 2)",
  );
  const bytes = Buffer.from(database.export());
  const source = (file) => `[Collection: Dues]\nODBC: "Driver=SQLite3 ODBC Driver;Database=C:\\${file}"
    SQL: "select party, sum(due) total from dues group by 1"\nIs ODBC Table: Yes`;
  write({
    'a.tdl': source('dues.db'),
    'dues.db': bytes,
    'b.tdl': source('cut.db'),
    'cut.db': bytes.subarray(0, 300),
  });
  expect(spawned('eval', 'Select * from Dues', 'a.tdl').stdout.split(/\s+/)).toEqual([
    '$party',
    '$total',
    'Asha',
    '3.5',
    'Bala',
    '4',
    '',
  ]);
  expect(fs.readFileSync(at('dues.db'))).toEqual(bytes);
  expect(await tdl('eval', '$$NumItems:Dues', 'b.tdl')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sql-error'),
  });
});

test('a function deletes a file of the project, but not the source that runs', async () => {
  write({ 'a.tdl': '[Function: Go]\n1: Delete File: "old.txt"\n2: Delete File: "a.tdl"', 'old.txt': 'x' });
  expect((await tdl('call', 'Go', 'a.tdl')).stderr).toContain('"a.tdl" was not deleted');
  expect(fs.readdirSync(at('.'))).toEqual(['a.tdl']);
});
