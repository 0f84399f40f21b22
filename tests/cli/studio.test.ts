import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { builtCommand } from './command';

const { spawned, start, write, at } = builtCommand();

beforeEach(() => {
  write({
    '../dist/app/index.html': '<h1>Studio</h1>',
    '../dist/app/assets/a-1.js': 'run()',
    '../dist/app-notes.txt': 'private',
  });
});

async function serve() {
  const server = start('studio', '--port', '0');
  onTestFinished(async () => {
    server.kill();
    await once(server, 'exit');
  });
  const [line] = await once(server.stdout, 'data');
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(line));
  async function get(path, options = {}) {
    const [response] = await once(http.get({ host: '127.0.0.1', port, path, ...options }), 'response');
    return {
      status: response.statusCode,
      type: response.headers['content-type'],
      body: await text(response),
    };
  }
  return { port, get };
}

test('serves the app at the address that it prints', async () => {
  const { get } = await serve();
  expect(await get('/?x=1')).toEqual({
    status: 200,
    type: 'text/html; charset=utf-8',
    body: '<h1>Studio</h1>',
  });
  expect(await get('/assets/a-1.js')).toEqual({
    status: 200,
    type: 'text/javascript; charset=utf-8',
    body: 'run()',
  });
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});

test('serves nothing outside the app, and survives a malformed path', async () => {
  const { get } = await serve();
  for (const path of [
    '/../app-notes.txt',
    '/..%2fapp-notes.txt',
    '/%2e%2e%5capp-notes.txt',
    '/assets',
    '/%',
    '/%00',
  ]) {
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  }
  expect((await get('/')).status).toBe(200);
});

test('answers only to its own names', async () => {
  const { get, port } = await serve();
  const status = async (host) => (await get('/', { headers: { host } })).status;
  expect(await status(`localhost:${port}`)).toBe(200);
  expect(await status(`example.test:${port}`)).toBe(403);
  expect(await status('localhost.example.test')).toBe(403);
});

test('says when the port is busy', async () => {
  const { port } = await serve();
  const { status, stderr } = spawned('studio', '--port', port);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^tdl: error port-unavailable: .*${port}.*in use.*--port\\.\n$`));
});

test('says when the app has not been built', () => {
  fs.rmSync(at('../dist/app'), { recursive: true });
  expect(spawned('studio')).toMatchObject({ status: 1, stderr: expect.stringContaining('npm run build') });
});
