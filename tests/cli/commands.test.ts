import { once } from 'node:events';
import fs from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { builtCommand, ONE_FIELD } from './command';

const { tdl, spawned, start, write, read, at } = builtCommand();

const showing = (formula) => `${ONE_FIELD}[Field: A]\n    Set As: ${formula}\n`;
const printed = (stdout) => ({ status: 0, stdout, stderr: '' });

const BOOKS = `<ENVELOPE><BODY><IMPORTDATA><REQUESTDATA><TALLYMESSAGE>
<LEDGER NAME="Till"><PARENT>Cash-in-Hand</PARENT><OPENINGBALANCE>-123456.50</OPENINGBALANCE></LEDGER>
</TALLYMESSAGE></REQUESTDATA></IMPORTDATA></BODY></ENVELOPE>`;
const TILL = '$ClosingBalance:Ledger:"Till"';

describe('check', () => {
  test('is silent about a sound program', async () => {
    write({ 'a.tdl': showing('1') });
    expect(await tdl('check', 'a.tdl')).toEqual(printed(''));
    expect(await tdl('check', 'a.tdl', '--json')).toEqual(printed('[]\n'));
  });

  test('gives each problem one line, with the file as it was typed and the hint', async () => {
    write({ 'src/a.tdl': '[Field: A]\n    Use: Name Feild\n' });
    const { status, stdout, stderr } = await tdl('check', './src/a.tdl');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^\.\/src\/a\.tdl:2:10: error [a-z-]+: .*Name Feild.*Name Field.*\n$/);
  });

  test('names an included file from where the command ran', async () => {
    write({ 'src/a.tdl': '[Include: b.tdl]', 'src/lib/b.tdl': '[Field: A]\n    Set As: (1' });
    const [problem] = JSON.parse((await tdl('check', 'src/a.tdl', '--json')).stdout);
    expect(problem).toEqual({
      file: expect.stringMatching(/^src.lib.b\.tdl$/),
      line: 2,
      column: expect.any(Number),
      severity: 'error',
      code: expect.stringMatching(/^syntax-/),
      message: expect.any(String),
    });
  });

  test('reports a missing file, in JSON too', async () => {
    const { status, stdout } = await tdl('check', 'gone.tdl', '--json');
    expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ file: 'gone.tdl', code: 'file-unreadable' }]]);
  });

  test('warns of a method that no object has, in an included file too', async () => {
    write({ 'a.tdl': '[Include: b.tdl]', 'b.tdl': showing('$ClosingBalanse:Ledger:"Cash"') });
    expect(await tdl('check', 'a.tdl')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^b\.tdl:\d+:\d+: warning unknown-method: .*\$ClosingBalance.*\n$/),
    });
  });

  test('succeeds despite warnings', async () => {
    write({ 'a.tdl': '[#Report: Confirmation of Accounts]\n    Title: "x"' });
    expect(await tdl('check', 'a.tdl')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning unsupported-'),
    });
  });
});

describe('run', () => {
  test('tells once of a key that was refused with a warning', async () => {
    const lines = '[#Part: R]\nRepeat: R: Few\n[Collection: Few]\nList Name: "a"';
    write({ 'a.tdl': `${showing('$Name')}\n${lines}` });
    expect((await tdl('run', 'a.tdl', '--keys', 'Alt+R')).stderr).toMatch(/^a\.tdl:.* no-search-key: .*\n$/);
  });

  test('prints text, or the format asked for', async () => {
    write({ 'a.tdl': showing(TILL), 'b.xml': BOOKS });
    expect((await tdl('run', 'a.tdl', '--data', 'b.xml')).stdout.trim()).toBe('1,23,456.50');
    expect(await tdl('run', 'a.tdl', '--data', 'b.xml', '--format', 'csv')).toEqual(printed('-123456.50\n'));
  });

  test('takes the format from the extension of --out', async () => {
    write({ 'a.tdl': showing('"a,₹"') });
    expect(await tdl('run', 'a.tdl', '--out', 'o.CSV')).toEqual(printed(''));
    expect(read('o.CSV')).toBe('"a,₹"\n');
  });

  test('reads named files from any folder, and opens the report asked for', async () => {
    write({
      'one/a.tdl': showing('"first"'),
      'two/b.tdl': '[Report: S]\n Use: R\n Local: Field: A: Set As: "second"',
    });
    expect(await tdl('run', 'one/a.tdl', 'two/b.tdl', '--report', 's')).toEqual(printed('second\n'));
    expect(await tdl('run', 'one/a.tdl', '--report', 'Nope')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Nope'),
    });
  });

  test('prints the screen that the keys lead to', async () => {
    write({ 'a.tdl': `${showing('"inside"')}[Menu: M]\n Key Item: "Report": R: Display: R` });
    expect(await tdl('run', 'a.tdl', '--report', 'M', '--format', 'csv')).toEqual(printed('Report\n'));
    expect(await tdl('run', 'a.tdl', '--report', 'M', '--keys', 'R')).toEqual(printed('inside\n'));
  });

  test('leaves an earlier output alone after an error', async () => {
    write({ 'a.tdl': `${showing('@@Ring')}[System: Formula]\n Ring: @@Ring`, 'o.txt': 'good' });
    expect(await tdl('run', 'a.tdl', '--out', 'o.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('o.txt was not written'),
    });
    expect(read('o.txt')).toBe('good');
  });

  test('is quiet when its reader leaves early', async () => {
    write({ 'a.tdl': `${showing('"a line of some length"')}[#Part: R]\n Repeat: R\n Set: 20000` });
    const child = start('run', 'a.tdl');
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });
});

describe('eval', () => {
  test('takes an expression that starts with a minus, before or after options', async () => {
    expect(await tdl('eval', '-5 + 8')).toEqual(printed('3\n'));
    expect(await tdl('eval', '--nodef', '-(2*3)', '--steps', '1000')).toEqual(printed('(-)6\n'));
  });

  test('sets variables', async () => {
    write({ 'b.xml': BOOKS });
    expect(await tdl('eval', TILL, '--data', 'b.xml', '--set', 'SVInMillions=Yes')).toEqual(
      printed('123,456.50\n'),
    );
    expect(await tdl('eval', '##LedgerName', '--set', 'LedgerName=a=b')).toEqual(printed('a=b\n'));
    expect(await tdl('eval', '1', '--set', 'Nope=1')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Nope'),
    });
  });

  test('reports a fault in the data with its place', async () => {
    write({ 'cut.xml': BOOKS.slice(0, 120) });
    const { status, stdout, stderr } = await tdl('eval', '1', '--data', 'cut.xml');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^cut\.xml:2:\d+: error data-cut-off: .*\n$/);
  });
});

describe('call', () => {
  const ASKING =
    '[Function: Main]\n 1: Log: "before"\n 2: Query Box: "Go on?": Yes: No\n 3: Log: $$LastResult';

  test('prints logs, and answers boxes with the keys', async () => {
    write({ 'a.tdl': ASKING });
    expect(await tdl('call', 'Main', 'a.tdl', '--keys', 'N')).toEqual(printed('before\nNo\n'));
    expect((await tdl('call', 'Main', 'a.tdl', '--keys', 'Y Y')).stderr).toContain('warning keys-unused');
  });

  test('fails, and saves nothing, when the function is left waiting', async () => {
    write({ 'a.tdl': ASKING });
    const { status, stderr } = await tdl('call', 'Main', 'a.tdl', '--save', 'after.xml');
    expect([status, fs.existsSync(at('after.xml'))]).toEqual([1, false]);
    expect(stderr).toMatch(/error function-waiting: .*Go on\?.*--keys/);
  });

  test('saves the changed company, and leaves the data as it was', async () => {
    const program =
      '[Function: Main]\n 1: New Object: Ledger\n 2: Set Value: Name: "Safe"\n 3: Set Value: Parent: "Cash-in-Hand"\n 4: Create Target';
    write({ 'a.tdl': program, 'b.xml': BOOKS });
    expect(await tdl('call', 'Main', 'a.tdl', '--data', 'b.xml', '--save', 'after.xml')).toEqual(printed(''));
    expect(await tdl('eval', '$Parent:Ledger:"Safe"', '--data', 'after.xml')).toEqual(
      printed('Cash-in-Hand\n'),
    );
    expect(read('b.xml')).toBe(BOOKS);
  });

  test('stops at the step budget, which --steps sets', async () => {
    write({
      'a.tdl':
        '[Function: Main]\n 1: For Range: I: Number: 1: 5000\n 2: Do If: ##I = 5000: Log: "done"\n 3: End For',
    });
    expect(await tdl('call', 'Main', 'a.tdl', '--steps', '100')).toMatchObject({ status: 1, stdout: '' });
    expect(await tdl('call', 'Main', 'a.tdl', '--steps', '1000000')).toEqual(printed('done\n'));
  });
});

test('sample writes the same company every time, and it loads again', async () => {
  expect(await tdl('sample', '--vouchers', '120', '--out', 'a.xml')).toEqual(printed(''));
  expect(spawned('sample', '--vouchers', '120', '--out', 'b.xml')).toEqual(printed(''));
  expect(read('a.xml')).toBe(read('b.xml'));
  write({ 'a.tdl': '[Collection: All]\n Type: Voucher' });
  expect(await tdl('eval', '$$NumItems:All', 'a.tdl', '--data', 'a.xml')).toEqual(printed('120\n'));
});

test('a file that cannot be written is named', async () => {
  const { status, stderr } = await tdl('sample', '--out', 'no/a.xml');
  expect([status, stderr]).toEqual([
    1,
    'no/a.xml:1:1: error file-unwritable: Cannot write no/a.xml: there is no such file or folder.\n',
  ]);
});

test.each([
  [[], 'Usage'],
  [['runn'], 'Did you mean run?'],
  [['run'], 'missing required argument'],
  [['run', 'a.tdl', '--format', 'wav'], '"wav" is not supported'],
  [['run', 'a.tdl', '--out', 'o.wav'], '"wav" is not supported'],
  [['run', 'a.tdl', '--keys', 'Sideways'], 'Sideways'],
  [['run', 'a.tdl', '--out', 'a.tdl', '--format', 'csv'], 'would overwrite a.tdl'],
  [['eval', '1', '--data', 'b.xml', '--save', './b.xml'], 'would overwrite b.xml'],
  [['eval', '1', '--set', 'SVToDate'], 'NAME=VALUE'],
  [['eval', '1', '--dta', 'b.xml'], '--dta'],
  [['sample', '--vouchers', 'many', '--out', 'o.xml'], 'whole number'],
  [['studio', '--port', '70000'], '0 to 65535'],
])('tdl %j is a wrong call', async (args, reason) => {
  write({ 'a.tdl': showing('1'), 'b.xml': BOOKS });
  expect(await tdl(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  expect(fs.readdirSync(at('.')).sort()).toEqual(['a.tdl', 'b.xml']);
});

test.each([
  [0, 'check', 'a.tdl'],
  [0, 'run', 'a.tdl'],
  [0, 'call', 'Logs', 'a.tdl'],
  [1, 'call', 'Asks', 'a.tdl'],
  [1, 'fmt', '--check', 'a.tdl'],
  [0, 'summary', '--data', 'b.xml'],
  [2, 'runn'],
])('the built command ends with status %i from %s, having printed all', async (status, ...args) => {
  const functions = '[Function: Logs]\n1: Log: "a"\n[Function: Asks]\n1: Query Box: "Go on?": Yes: No';
  write({ 'a.tdl': showing('1') + functions, 'b.xml': BOOKS });
  expect(spawned(...args)).toEqual({ ...(await tdl(...args)), status });
});

test('help is no error, and gives examples', async () => {
  expect(await tdl('--help')).toEqual(printed(expect.stringContaining('tdl run dues.tdl')));
});
