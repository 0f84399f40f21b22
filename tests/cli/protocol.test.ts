import { once } from 'node:events';
import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { builtCommand } from './command';

const { tdl, start, write, read } = builtCommand();

const NAMES = `<ENVELOPE><HEADER><VERSION>1</VERSION><TALLYREQUEST>Export</TALLYREQUEST><TYPE>Collection</TYPE><ID>Ledger</ID></HEADER></ENVELOPE>`;
const importing = (
  parent,
) => `<ENVELOPE><HEADER><TALLYREQUEST>Import Data</TALLYREQUEST></HEADER><BODY><TALLYMESSAGE>
<LEDGER NAME="चाय"><PARENT>Indirect Expenses</PARENT></LEDGER>\n<LEDGER NAME="Second"><PARENT>${parent}</PARENT></LEDGER></TALLYMESSAGE></BODY></ENVELOPE>`;

async function served(...args) {
  const child = start('serve', '--port', '0', ...args);
  onTestFinished(() => void child.kill());
  const address = /http:\S+/.exec(String((await once(child.stdout, 'data'))[0]))[0];
  return async (body, headers = {}, method = 'POST') => {
    const [response] = await once(http.request(address, { method, headers }).end(body), 'response');
    return {
      status: response.statusCode,
      type: response.headers['content-type'],
      bytes: Buffer.concat(await response.toArray()),
      address,
    };
  };
}

test('an Import action that refuses an object exits 1, and saves the rest', async () => {
  write({
    'a.tdl': '[Function: F]\n1: Set: SVImportFile: "in.xml"\n2: Import: All Masters',
    'in.xml': importing('Nowhere'),
  });
  const { status, stderr } = await tdl('call', 'F', 'a.tdl', '--save', 'out.xml');
  expect(stderr).toMatch(/^a.tdl:3:4: error import-refused: .* in.xml:3: Group "Nowhere" does not exist\./);
  expect([status, read('out.xml').includes('<LEDGER NAME="चाय"')]).toEqual([1, true]);
});

test('request prints the reply, names a refused object by its line, and saves the rest', async () => {
  write({ 'in.xml': Buffer.from(importing('Nowhere'), 'utf16le') });
  const { status, stdout, stderr } = await tdl('request', 'in.xml', '--save', 'after.xml');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^in.xml:3:1: error import-refused: Group "Nowhere"/),
  ]);
  expect(stdout).toContain('<CREATED>1</CREATED>');
  expect(read('after.xml')).toContain('NAME="चाय"');
  expect((await tdl('request', 'in.xml', '--save', 'in.xml')).status).toBe(2);
});

test('serve answers in the encoding that it is asked in, and keeps what is imported', async () => {
  const post = await served('--save', 'after.xml');
  expect(String((await post(importing('Suspense A/c'))).bytes)).toContain('<CREATED>2</CREATED>');
  expect(read('after.xml')).toContain('NAME="Second"');
  const wide = await post(Buffer.from(NAMES, 'utf16le'), { 'Content-Type': 'text/xml;charset=utf-16' });
  expect(wide.type).toBe('text/xml; charset=utf-16');
  expect(wide.bytes.toString('utf16le')).toMatch(/^<ENVELOPE>.*NAME="चाय"/s);
  expect(String((await post(undefined, {}, 'GET')).bytes)).toContain('Server is Running');
});

test('serve refuses a foreign Host or Origin, and a request that is too large', async () => {
  const post = await served();
  const { address } = await post(NAMES);
  const statuses = [
    { Host: 'shop.example' },
    { Origin: 'https://shop.example' },
    { Origin: 'null' },
    { Origin: address.slice(0, -1) },
    { 'Content-Length': 2 ** 30 },
  ];
  expect(await Promise.all(statuses.map(async (headers) => (await post(NAMES, headers)).status))).toEqual([
    403, 403, 403, 200, 413,
  ]);
});
