import { expect, test, type Studio } from './studio';

const PROGRAM = `[Function: Tally Up]
    Variable : Total : Number
    10 : Walk Collection : Towns
    20 :     Call : Add : $$Size
    30 : End Walk
    40 : Log : "All " + $$String:##Total
[Function: Add]
    Parameter : More : Number
    10 : Set : Total : ##Total + ##More
[Function: Size]
    10 : Return : $$StringLength:$Name
[Report: Towns]
[Form: Towns]
    Part   : Towns
    Button : Count
[Part: Towns]
    Line   : Town
    Repeat : Town : Towns
[Line: Town]
    Field : Town
[Field: Town]
    Set As : $Name
[Button: Count]
    Key    : Alt+C
    Action : Call : Tally Up
[Collection: Towns]
    List Name : "Agra", "Bhopal", "Kochi"
;; `;

async function openTool(studio: Studio, name: string) {
  await studio.button('Inside').click();
  await studio.page.getByRole('tab', { name }).click();
  return studio.page.getByRole('tabpanel', { name });
}

async function evaluate(studio: Studio, text: string) {
  await studio.page.getByRole('textbox', { name: 'Evaluate' }).fill(text);
  await studio.press('Enter');
}

const logOf = (studio: Studio) => studio.page.getByRole('log', { name: 'Console' });

test('the Data panel browses, opens a sub-collection and inserts a path', async ({ studio }) => {
  await studio.open(PROGRAM, 'Bhopal');
  await studio.editAtEnd();
  const panel = await openTool(studio, 'Data');
  const cell = (row: number, column: string) => panel.locator(`[row-index="${row}"] [col-id="${column}"]`);
  await expect(cell(0, 'Name')).toHaveText('Agra');
  await panel.getByRole('columnheader', { name: 'Name' }).click();
  await expect(panel.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'ascending');
  await panel.getByRole('columnheader', { name: 'Name' }).press('Enter');
  await expect(cell(0, 'Name')).toHaveText('Kochi');
  await panel.getByRole('searchbox').fill('bho');
  await expect(cell(0, 'Name')).toHaveText('Bhopal');

  await panel.getByLabel('Collection or type').selectOption('Voucher');
  await cell(0, 'Date').hover();
  // The grid draws only the columns that are in view.
  await expect(async () => {
    await studio.page.mouse.wheel(400, 0);
    await expect(cell(0, 'AllLedgerEntries')).toBeAttached({ timeout: 500 });
  }).toPass({ intervals: [0] });
  await cell(0, 'AllLedgerEntries').click();
  await cell(1, 'LedgerName').click();
  await expect(panel).toContainText('$AllLedgerEntries[2].LedgerName');
  expect(await studio.faults('[aria-label=Inside]')).toEqual([]);
  await studio.button('Insert').click();
  await expect(studio.editor).toContainText(/;;\s\$AllLedgerEntries\[2\]\.LedgerName/);
});

test("the console evaluates in the cursor's line or the selected box, and takes Select", async ({
  studio,
}) => {
  await studio.open(PROGRAM, 'Bhopal');
  await studio.cell('Bhopal').click();
  await studio.button(/^Console/).click();
  await evaluate(studio, '$$Upper:#Town');
  await expect(logOf(studio)).toContainText('BHOPAL');
  await studio.button('Design').click();
  await expect(studio.page.getByText('Click a field')).toBeVisible();
  await studio.cell('Kochi').click();
  await studio.page.getByRole('textbox', { name: 'Evaluate' }).click();
  await studio.press('ArrowUp', 'Enter');
  await expect(logOf(studio)).toContainText('KOCHI');
  await evaluate(studio, 'Select $Name, $Parent from Ledger where $Name = "Cash"');
  await expect(logOf(studio)).toContainText(/Cash\s+Cash-in-Hand/);
  await evaluate(studio, '$$Uper:"a"');
  await expect(logOf(studio)).toContainText('Did you mean');
  await expect(studio.problems).not.toContainText('Uper');
});

test('a function stops at a breakpoint, and is stepped through', async ({ studio, page }) => {
  await studio.open(PROGRAM, 'Bhopal');
  const margin = page.locator('.glyph-margin');
  await expect(margin).toHaveCSS('cursor', 'pointer');
  // Monaco replaces a line's elements when it has coloured them.
  let line;
  await expect
    .poll(async () => (line = await studio.editor.getByText('Call').first().boundingBox()))
    .not.toBeNull();
  await page.mouse.click((await margin.boundingBox()).x + 8, line.y + 8);
  await studio.editor.getByText('Return').click();
  // The breakpoints move down with their statements.
  await studio.press('F9', 'ControlOrMeta+Home', 'Enter');
  await expect(page.locator('.breakpoint.set')).toHaveCount(2);
  const panel = await openTool(studio, 'Debugger');
  await expect(panel.getByRole('list', { name: 'Breakpoints' }).getByRole('listitem')).toHaveText([
    /:5/,
    /:12/,
  ]);
  await expect(page.locator('.breakpoint.set')).toHaveCount(2);
  await expect(studio.preview).not.toHaveAttribute('data-busy');

  await studio.button(/Count/).click();
  const [status, variables] = [panel.getByRole('status'), panel.getByRole('region', { name: 'Variables' })];
  await expect(status).toHaveText('Paused in Tally Up, line 5');
  await expect(page.locator('.paused-line')).toBeVisible();
  await studio.button('Step into').click();
  await expect(panel.getByRole('list', { name: 'Call stack' }).getByRole('button')).toHaveText([
    /^Add/,
    /^Tally Up/,
  ]);
  await expect(variables).toContainText('More 4');
  await expect(panel).toContainText('It was reached within a formula');
  expect(await studio.faults('[aria-label=Inside]')).toEqual([]);
  await studio.press('F10');
  await expect(variables).toContainText('Total 4');
  await studio.button(/^Console/).click();
  await evaluate(studio, '$Name + $$String:##Total');
  await expect(logOf(studio)).toContainText('Bhopal4');
  await studio.button('Remove the breakpoint on line 5').click();
  await studio.button('Continue').click();
  await expect(logOf(studio)).toContainText('All 15');
  await expect(status).toHaveText('Not paused');
});

test('the profile has the time and objects of each collection and function that ran before it was opened', async ({
  studio,
}) => {
  await studio.view(PROGRAM, 'Bhopal');
  await studio.button(/Count/).click();
  const panel = await openTool(studio, 'Profile');
  const figures = (name: string) => panel.getByRole('row', { name }).getByRole('cell');
  const time = /^\d+\.\d$/;
  await expect(figures('Towns collection')).toHaveText([time, time, '1', '3', '3']);
  await expect(figures('Tally Up function')).toHaveText([time, time, '1', '3', '']);
  await expect(figures('Add function')).toHaveText([time, time, '3', '0', '']);
  expect(await studio.faults('[aria-label=Inside]')).toEqual([]);
  await studio.button('Profile from the start').click();
  await expect(panel.getByRole('rowheader')).toHaveText(['Towns collection']);
});
