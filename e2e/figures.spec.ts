import { expect, test } from './studio';

const MONTHS = `[Report: M]\nForm: M\n[Form: M]\nParts: M\n[Part: M]\nLines: M\nRepeat: M\nSet: 3\nScroll: Vertical
[Line: M]\nFields: Who, Note, Month\nRepeat: Month\nSet: 12\n[Field: Who]\nSet As: "Months"\nWidth: 40\nFull Width: Yes
[Field: Note]\nSet As: "Still owes us 12,34,567.00"\nWidth: 16
[Field: Month]\nType: Amount\nSet As: 123456789\nWidth: 16`;

/** The texts with a digit that are drawn beyond a box that clips them, and those that end within a number. */
const cutFigures = (spans: Element[]) =>
  spans.flatMap((span) => {
    const text = span.textContent;
    const { left, right } = span.getBoundingClientRect();
    let isCut = /[\d,]…/.test(text) || text === '###' || span.scrollWidth > span.clientWidth + 1;
    for (let box = span.parentElement; box; box = box.parentElement) {
      const edges = box.getBoundingClientRect();
      const clips = getComputedStyle(box).overflowX !== 'visible' || box.matches('.cell');
      if (clips && (left < edges.left - 1 || right > edges.right + 1)) isCut = true;
    }
    return isCut && /\d[\d,]*\.\d|\d,\d|###/.test(text) ? text : [];
  });

test('no figure is cut by its cell, a pinned column or the edge of the pane', async ({ studio, page }) => {
  const spans = studio.preview.locator('.cell > span');
  const expectWhole = async () => {
    await expect(spans.filter({ hasText: /\d,\d{3}\.\d\d/ }).first()).toBeVisible();
    await expect.poll(() => spans.evaluateAll(cutFigures)).toEqual([]);
  };
  await page.setViewportSize({ width: 390, height: 844 });
  await studio.view(MONTHS, 'Months');
  await expectWhole();
  await studio.cell('Months').first().hover();
  await page.mouse.wheel(45, 0);
  await expect(studio.preview.locator('.more')).toHaveCount(2);
  await expectWhole();

  await studio.view('[Report: Mine]\nUse: Balance Sheet', 'Liabilities');
  await expectWhole();
  // As wide as the preview is beside the editor on a screen of 1280 pixels.
  await page.setViewportSize({ width: 770, height: 720 });
  await studio.view('[Report: Mine]\nUse: Day Book', 'Particulars');
  await expectWhole();
  await expect(studio.preview.locator('.more')).toHaveCount(0);
});

test('stacked parts scroll across as one', async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const heads = `\n[#Form: M]\nAdd: Parts: At Beginning: Heads\n[Part: Heads]\nLines: M\nLocal: Field: Who: Set As: "Heads"`;
  await studio.view(MONTHS + heads, 'Heads');
  await studio.cell('Months').first().hover();
  await page.mouse.wheel(45, 0);
  await expect(studio.preview.locator('.more')).toHaveCount(4);
  const shifts = await studio.preview
    .locator('.line-window > div')
    .evaluateAll((all) => all.map((each) => each.style.translate));
  expect(new Set(shifts).size).toBe(1);
});
