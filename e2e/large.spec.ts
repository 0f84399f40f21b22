import { listing, MATRIX, showing } from './programs';
import { expect, test, type Studio } from './studio';

// Other tests run without animation. The signs that work goes on are animated.
test.use({ reducedMotion: 'no-preference' });

const BILLION = `${listing('Repeat: List\n  Set: 1000000000', '$$Line')}
[#Field: Item]
  Type: Number
  Format: "No Comma"
`;

const TOTAL = `[#Part: List]
  Total: Item
  Bottom Lines: Sum
[Line: Sum]
  Fields: Sum
[Field: Sum]
  Width: 30
  Set As: $$Total:Item
`;

const SPIN = `${showing('$$Spin')}
[Function: Spin]
  Returns: Number
  1: While: Yes
  2: End While
`;

/** Only a large step budget lets an endless function block the worker for good. */
async function raiseBudget(studio: Studio): Promise<void> {
  await studio.button('Projects').click();
  await studio.page.getByLabel('Step budget').fill('1000000');
  await studio.press('Tab', 'Escape');
}

test('Stop ends the total of a billion lines, which stay usable, and the next edit runs', async ({
  studio,
}) => {
  await studio.open(BILLION + TOTAL, '20');
  await expect(studio.preview.locator('[aria-busy=true]')).toBeVisible();
  await studio.button('Stop').click();
  await expect(studio.preview).toContainText('Stopped');
  await expect(studio.button('Stop')).toBeDisabled();

  await studio.cell('3').click();
  await studio.press('ArrowDown');
  await expect(studio.cursor).toHaveText('4');
  await studio.replaceSource((BILLION + TOTAL).replace('1000000000', '10'));
  await expect(studio.cell('55')).toBeVisible();
  await expect(studio.preview).not.toContainText('Stopped');
});

test('the last of a billion lines is a key away, and only visible lines exist', async ({ studio }) => {
  await studio.view(BILLION, '20');
  await studio.press('End', 'ArrowUp');
  await expect(studio.cursor).toHaveText('999999999');
  await expect(studio.cell('1000000000')).toBeInViewport({ ratio: 0.9 });
  expect(await studio.rows.count()).toBeLessThan(45);
});

test('Stop ends a blocked worker, a reload does not start it again, and an edit recovers', async ({
  studio,
}) => {
  await studio.open(showing('"ready"'), 'ready');
  await raiseBudget(studio);
  await studio.replaceSource(SPIN);
  await expect(studio.page.getByText('Working…')).toHaveCSS('opacity', '1');
  await studio.button('Stop').click();
  await expect(studio.preview).toContainText('Stopped');
  await studio.reload();
  await expect(studio.preview).toContainText('did not finish');
  await expect(studio.editor).toContainText('Spin');
  await studio.replaceSource(showing('"mended"'));
  await expect(studio.cell('mended')).toBeVisible();
});

test('a newer edit wins over a run that never ends', async ({ studio }) => {
  await studio.open(showing('"ready"'), 'ready');
  await raiseBudget(studio);
  await studio.replaceSource(SPIN);
  await expect(studio.page.getByText('Working…')).toHaveCSS('opacity', '1');
  await studio.replaceSource(showing('"mended"'));
  await expect(studio.cell('mended')).toBeVisible();
});

test('a matrix of 10,000 by 200 scrolls both ways under fixed headings, and an edit keeps the place', async ({
  page,
  studio,
}) => {
  await studio.open(MATRIX, 'R1C1');
  await studio.cell('R2C2').hover();
  await page.mouse.wheel(150 * 14 * 8, 7000 * 22);
  for (const text of ['R7005C153', 'R7005', 'C153', 'Rows']) await expect(studio.cell(text)).toBeInViewport();
  const [heading, cell] = await Promise.all(
    ['C153', 'R7005C153'].map((text) => studio.cell(text).boundingBox()),
  );
  expect(cell.x).toBe(heading.x);
  expect(await studio.preview.getByRole('gridcell').count()).toBeLessThan(600);

  await studio.editAtEnd();
  await page.keyboard.insertText('[#Field: Corner]\n Set As: "Edited"');
  await expect(studio.cell('Edited')).toBeVisible();
  await expect(studio.cell('R7005C153')).toBeInViewport();

  for (const name of ['Rows', 'Columns']) {
    await studio.preview.getByRole('scrollbar', { name }).hover();
    await page.mouse.down();
    await page.mouse.move(1430, 890, { steps: 5 });
    await page.mouse.up();
  }
  await expect(studio.cell('R10000C200')).toBeInViewport({ ratio: 0.9 });
});
