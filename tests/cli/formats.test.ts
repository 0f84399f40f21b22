import fs from 'node:fs';
import { expect, test } from 'vitest';
import { poppler } from '../output/printing';
import { builtCommand, ONE_FIELD } from './command';

const { tdl, spawned, write, read, at } = builtCommand();

const REPORT = `${ONE_FIELD}[Field: A]\nSet As: "₹ किराना தமிழ்"\n[#Report: R]\nPlain XML: Yes\n`;
const TEMPLATED = {
  'a.tdl': `${REPORT}[#Form: R]\nResource: T\nMap: N: $Name\n[Resource: T]\nSource: "t.json"\nResource Type: JSON\n`,
  't.json': '{"n":"$N"}',
};

test('the built command carries the fonts for a PDF', () => {
  write({ 'a.tdl': REPORT });
  expect(spawned('run', 'a.tdl', '--out', 'o.PDF')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(poppler('pdftotext', fs.readFileSync(at('o.PDF')))).toContain('₹ किराना தமிழ்');
});

test("an export event's message goes to standard error, and its question is an error", async () => {
  write({
    'a.tdl': `${REPORT}[#Form: R]\nOn: Before Export: Yes: Msg Box: "Status": "Starting"`,
    'b.tdl': `${REPORT}[#Form: R]\nOn: Before Export: Yes: Query Box: "Sure?": Yes: No`,
  });
  expect(await tdl('run', 'a.tdl', '--format', 'xml')).toEqual({
    status: 0,
    stdout: '<ENVELOPE><A>₹ किराना தமிழ்</A></ENVELOPE>',
    stderr: 'Status: Starting\n',
  });
  expect(await tdl('run', 'b.tdl', '--out', 'o.xml')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('function-waiting'),
  });
  expect(fs.existsSync(at('o.xml'))).toBe(false);
});

test('Export from a function says where its file went', async () => {
  write({ 'p/a.tdl': `${REPORT}[Function: F]\n1: Set: SVPrintFileName: "o.json"\n2: Export: R: Yes` });
  expect(await tdl('call', 'F', 'p/a.tdl')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^Wrote p.o\.json\n$/),
  });
  expect(Object.keys(JSON.parse(read('p/o.json')))).toEqual(['ENVELOPE']);
});

test('a template gives a numbered file for each object, unless a format is named', async () => {
  write({ ...TEMPLATED, 'b.tdl': '[#Report: R]\nCollection: Two\n[Collection: Two]\nList Name: "x", "y"' });
  expect((await tdl('run', 'a.tdl', 'b.tdl', '--out', 'o.json')).status).toBe(0);
  expect(['o-1.json', 'o-2.json'].map((file) => JSON.parse(read(file)).n)).toEqual(['x', 'y']);
  expect((await tdl('run', 'a.tdl', '--format', 'json')).stdout).toContain('ENVELOPE');
});

test('--out never replaces the template, nor takes an extension that means nothing', async () => {
  write({ ...TEMPLATED, 'plain.tdl': REPORT });
  expect(await tdl('run', 'a.tdl', '--out', 't.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would overwrite the template'),
  });
  expect(read('t.json')).toBe(TEMPLATED['t.json']);
  expect(await tdl('run', 'plain.tdl', '--out', 'o.docx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"docx" is not supported'),
  });
});
