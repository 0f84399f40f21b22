import { expect, test } from './studio';

test('a timer refreshes the screen by itself', async ({ studio }) => {
  await studio.view(
    `[Report: Clock]\n[Form: Clock]\nParts: Clock\n[Part: Clock]\nLines: Clock\n[Line: Clock]\nFields: Clock
[Field: Clock]\nSet As: If ##Beats > 1 Then "Rung twice" Else "Waiting"\n[Variable: Beats]\nType: Number
[System: Event]\nBegin: Load Company: Yes: Start Timer: Beat: 1\nBeat: Timer: Yes: Increment: Beats`,
    'Clock',
  );
  await expect(studio.preview).toContainText('Rung twice');
});

test('a line for a screen that we lack is previewed on a ledger of our choosing', async ({ studio }) => {
  await studio.view('[#Line: LED Extras]\nAdd: Fields: Under\n[Field: Under]\nSet As: $Parent', 'On Ledger');
  await studio.preview.getByRole('button', { name: /Ledger$/ }).click();
  await expect(studio.preview).toContainText('List of Ledgers');
  await studio.page.keyboard.type('Cash');
  await studio.press('Enter');
  await expect(studio.cell('Cash-in-Hand')).toBeVisible();
});

test('a link fetches a family of the library only when a screen needs it', async ({ studio, page }) => {
  const fetched: string[] = [];
  page.on('request', (request) =>
    fetched.push(...(/library-[a-z]+|known-names|on-demand/.exec(request.url()) ?? [])),
  );
  await studio.view(
    `[Report: Mine]\n[Form: Mine]\nParts: Mine\nButtons: Book\n[Part: Mine]\nLines: Mine\n[Line: Mine]\nFields: Name Field
Local: Field: Name Field: Set As: "My own"\n[Button: Book]\nKey: F4\nAction: Display: Day Book`,
    'My own',
  );
  expect(fetched).toEqual([]);
  await studio.preview.getByRole('button', { name: /Book$/ }).click();
  await expect(studio.preview).toContainText('Particulars');
  expect(fetched).toContain('library-registers');
  expect(fetched).not.toContain('library-invoice');
});

test('the picker opens a standard report whose family has not been fetched', async ({ studio, page }) => {
  await studio.view('[#Menu: Gateway of Tally]\nAdd: Item: "Mine": Display: Day Book', 'Mine');
  await page.getByRole('combobox', { name: 'Report' }).selectOption('Day Book');
  await expect(studio.preview).toContainText('Particulars');
});
