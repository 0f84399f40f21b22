import fs from 'node:fs';
import { expect, test } from 'vitest';
import { command } from './command';

const { tdl, at, read, write } = command();

const UNTIDY = '[Field:A]\r\nInfo:"café" ; é\r\n';
const TIDY = '[Field: A]\r\n    Info : "café" ; é\r\n';

test('--check names what would change, and fmt changes it', async () => {
  write({ 'a.tdl': UNTIDY, 'b.tdl': TIDY });
  expect(await tdl('fmt', 'a.tdl', 'b.tdl', '--check')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'a.tdl:1:8: error unformatted: This file is not formatted.\n',
  });
  expect(read('a.tdl')).toBe(UNTIDY);
  expect(await tdl('fmt', 'a.tdl', 'b.tdl')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read('a.tdl')).toBe(TIDY);
  expect((await tdl('fmt', 'a.tdl', '--check')).status).toBe(0);
});

test('each file keeps its encoding', async () => {
  const encodings = {
    'marked.tdl': (text) => Buffer.from(`\ufeff${text}`),
    'windows.tdl': (text) => Buffer.from(`${text}; \x93quoted\x94\r\n`, 'latin1'),
    'mixed.tdl': (text) => Buffer.concat([Buffer.from(text), Buffer.from('; \xe9\r\n', 'latin1')]),
    'unicode.tdl': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'unmarked.tdl': (text) => Buffer.from(text, 'utf16le'),
    'big-endian.tdl': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  write(
    Object.fromEntries(
      Object.entries(encodings).map(([file, encode]) => [file, encode(`${UNTIDY}\r\n[Field: B]\r\n`)]),
    ),
  );
  expect((await tdl('fmt', ...Object.keys(encodings))).status).toBe(0);
  for (const [file, encode] of Object.entries(encodings))
    expect(fs.readFileSync(at(file)), file).toEqual(encode(`${TIDY}\r\n[Field: B]\r\n`));
});

test('what is not source is reported and left alone, and the other files are done', async () => {
  const others = {
    'books.xml': Buffer.from('<ENVELOPE>  \n</ENVELOPE>'),
    'notes.txt': Buffer.from('Buy  milk  \n\n\n'),
    'cut.tdl': Buffer.from(`\ufeff${UNTIDY}`, 'utf16le').subarray(0, -1),
  };
  write({ ...others, 'a.tdl': UNTIDY });
  const { status, stderr } = await tdl('fmt', 'missing.tdl', ...Object.keys(others), 'a.tdl');
  expect([status, ...stderr.match(/(?<=error )[\w-]+/g)]).toEqual([
    1,
    'file-unreadable',
    'not-source',
    'syntax-outside-definition',
    'file-encoding',
  ]);
  for (const [file, bytes] of Object.entries(others)) expect(fs.readFileSync(at(file))).toEqual(bytes);
  expect(read('a.tdl')).toBe(TIDY);
});
