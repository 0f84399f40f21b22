import { describe, expect, test } from 'vitest';
import { toCsv, WHOLE_LIBRARY } from '../src/engine';
import { STANDARD_SCREENS } from '../src/engine/library/default';
import { start } from './project';

const shown = (run, name, object) => {
  run.session.open(name, object);
  return toCsv(run.session.completeView()).trim().split(/\r?\n/);
};

describe('the default library', () => {
  test('checks clean when it is loaded as a program', () => {
    const files = Object.fromEntries(
      WHOLE_LIBRARY.files.flatMap(({ path, text }) =>
        path.startsWith('library/default/') ? [[path.replace('library/', ''), text]] : [],
      ),
    );
    expect(start(files, { nodef: true }).problems()).toEqual([]);
  });

  test('draws each of its screens on the demo company', async () => {
    const run = start({});
    expect(run.session.screens().map(({ name }) => name)).toEqual(STANDARD_SCREENS);
    for (const name of STANDARD_SCREENS)
      expect((await run.session.whole(() => shown(run, name))).length, name).toBeGreaterThan(3);
    expect(run.problems()).toEqual([]);
  });

  test.for(['Balance Sheet', 'Trial Balance'])("balances the demo company's %s", (name) => {
    const rows = shown(start({}), name);
    const totals = rows
      .filter((row) => /^(Grand )?Total/.test(row))
      .flatMap((row) => row.match(/-?\d+\.\d\d/g));
    expect(totals).toHaveLength(2);
    expect(Number(totals[0])).toBe(-Number(totals[1]));
    expect(rows.join()).not.toContain('Difference');
  });

  test('is left out by nodef, and the base library stays', () => {
    const run = start(
      { 'a.tdl': '[Field: A]\nUse: Name Field\n[Form: A]\nUse: DSP Template' },
      { nodef: true },
    );
    expect(run.problems()).toEqual([expect.stringContaining('a.tdl:4: warning unsupported-default')]);
    expect(run.session.screens().map(({ name }) => name)).toEqual(['Gateway of Tally']);
  });
});

describe('a part or line alone', () => {
  const files = {
    'a.tdl': `[#Form: Export Invoice]\nLocal: Part: EI Head: Add: Lines: Who
[Line: Who]\nFields: Who\n[Field: Who]\nSet As: If $$IsVoucher Then $VoucherTypeName Else $Parent`,
  };

  test('is offered, and opens on the object asked for', () => {
    const run = start(files);
    expect(run.session.screens()[0].name).toBe('Line: Who');
    expect(shown(run, 'Line: Who', 'Ledger: Cash')).toEqual(['On Ledger Cash', 'Cash-in-Hand']);
    expect(shown(run, 'line:who', 'Voucher: Payment 2')).toEqual([
      expect.stringContaining('On Payment 2 of'),
      'Payment',
    ]);
  });

  test('refuses an object that does not exist', () => {
    const run = start(files);
    run.session.open('Line: Who', 'Voucher: Payment 99999');
    expect(run.problems()).toContainEqual(expect.stringContaining('error no-object'));
  });
});

test('closing the session raises Close Company, and then System End', () => {
  const { session, logs } = start({
    'a.tdl': '[System: Event]\nLast: System End: Yes: Log: "end"\nFirst: Close Company: Yes: Log: "close"',
  });
  session.close();
  expect(logs).toEqual([]);
  session.open();
  session.close();
  expect(logs).toEqual(['close', 'end']);
});

test("a wrong password decrypts to nothing, and another cipher's text is warned of", async () => {
  const { session, problems } = start({});
  const value = (formula) => session.whole(() => session.evaluate(formula));
  expect(await value('$$DecryptStr:($$EncryptStr:"a":"right"):"wrong"')).toBe('');
  // Users keep what they encrypt, so this text must open in every release.
  expect(await value('$$DecryptStr:"TS1.obAm6xrMaYn1xdQpfjDXEMlaj4I=":"key"')).toBe('kept');
  expect(problems()).toEqual([]);
  expect(await value('$$DecryptStr:"q83vEjRWeJA=":"key"')).toBe('');
  expect(problems()).toEqual([expect.stringContaining('unsupported-cipher')]);
});
