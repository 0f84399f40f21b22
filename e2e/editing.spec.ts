import { showing } from './programs';
import { expect, test } from './studio';

test('it starts on an example that runs clean, and the preview does not wait for the editor', async ({
  page,
  studio,
}) => {
  const editorRequest = page.waitForRequest(/CodeEditor.*\.js/);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/CodeEditor.*\.js/, (route) => held.then(() => route.continue()));
  await page.goto('./');
  await expect(studio.preview).toContainText(/\d,\d\d,\d{3}\.\d\d/);
  await expect(studio.problems).toHaveText('No problems');
  await editorRequest;
  release();
  await expect(studio.editor).toContainText('[Report');
});

test('the preview follows the typing, and the work survives a reload', async ({ page, studio }) => {
  await studio.open(showing('6 * 7'), '42');
  await studio.editAtEnd();
  await page.keyboard.type(' + 100 + 20 + 3');
  await expect(studio.cell('165')).toBeVisible();
  await studio.reload();
  await expect(studio.cell('165')).toBeVisible();
  await expect(studio.editor).toContainText('+ 100 + 20 + 3');
});

test('an error is listed and underlined while the last good preview stays, until it is mended', async ({
  page,
  studio,
}) => {
  await studio.open(showing('6 * 7'), '42');
  await studio.editAtEnd();
  await page.keyboard.insertText(' * $$StringLenght:"ab"');
  await expect(studio.problems).toContainText('main.tdl:11:');
  await expect(studio.problems).toContainText('StringLength');
  await expect(page.locator('.squiggly-error')).not.toHaveCount(0);
  await expect(studio.preview).toContainText('Stale');
  await expect(studio.cell('42')).toBeVisible();

  await studio.press('ControlOrMeta+Home');
  await studio.problems.getByRole('button').first().click();
  await expect(page.getByText('Keys go to the editor')).toBeVisible();
  await studio.press('End', 'Shift+Home');
  await page.keyboard.insertText('Set As: 6 * 8');
  await expect(studio.cell('48')).toBeVisible();
  await expect(studio.preview).not.toContainText('Stale');
  await expect(studio.problems).toHaveText('No problems');
});

test('the picker opens another report, and a program that replaces all opens its own', async ({
  page,
  studio,
}) => {
  await studio.open(`${showing('"first"', 'One')}\n${showing('"second"', 'Two')}`, 'first');
  await page.getByRole('combobox', { name: 'Report' }).selectOption('Two');
  await expect(studio.cell('second')).toBeVisible();
  await studio.replaceSource(showing('"third"', 'Three'));
  await expect(studio.cell('third')).toBeVisible();
});

test('text from a program is never markup, and a figure is never cut silently', async ({ studio }) => {
  const markup = '<b id=bold>x</b> &amp;';
  const narrow = '[#Line: Note]\n Add: Fields: Big\n[Field: Big]\n Width: 3\n Set As: 123456789';
  await studio.view(`${showing(`"${markup}"`)}\n${narrow}`, markup);
  await expect(studio.preview.locator('#bold')).toHaveCount(0);
  await expect(studio.preview.getByText(/^12,?34,?56,?789$/)).toBeVisible();
});

test('one key moves the keyboard between the panes, and the page says which has it', async ({
  page,
  studio,
}) => {
  await studio.open(showing('1'), '1');
  await expect(studio.editor).toBeVisible();
  await expect(page.getByText('Keys go to the preview')).toBeVisible();
  await studio.press('Control+`');
  await expect(page.getByText('Keys go to the editor')).toBeVisible();
  await studio.press('ControlOrMeta+End', '7', '5', 'Control+`', '9');
  await expect(page.getByText('Keys go to the preview')).toBeVisible();
  await expect(studio.cell('175')).toBeVisible();
});

test('an editor that cannot load leaves the preview working', async ({ page, studio }) => {
  await page.route(/CodeEditor.*\.js/, (route) => route.abort());
  await studio.open(showing('6 * 7'), '42');
  await expect(studio.alert).toContainText('The editor could not be shown');
  await expect(studio.cell('42')).toBeVisible();
});

test('with the editor closed, the status bar leads to the problems', async ({ studio }) => {
  await studio.view(showing('$$Nothing'), 'once the errors');
  await studio.button('Show 1 problem').click();
  await expect(studio.problems).toContainText('Nothing');
  await expect(studio.button('Show 1 problem')).toBeHidden();
});

test('Ctrl+S offers the source for Tally, and the tab is named after the project', async ({
  page,
  studio,
}) => {
  await studio.open(showing('1'), '1');
  await expect(page).toHaveTitle('Linked program · TDL Studio');
  await studio.editAtEnd();
  await studio.press('ControlOrMeta+S');
  expect((await studio.download('Download for Tally')).name).toBe('main.tdl');
});
