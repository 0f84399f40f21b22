import { readFileSync } from 'node:fs';
import { expect, test } from './studio';

const SIGN = readFileSync(
  'node_modules/@expo-google-fonts/noto-sans-tamil/400Regular/NotoSansTamil_400Regular.ttf',
);
const PROGRAM = `[Report: R]\nForm: R\n[Form: R]\nParts: R\n[Part: R]\nLines: R\n[Line: R]\nFields: Typed, Own
[Field: Typed]\nSet As: "iiiiiiiiii"\nStyle: Typed\nWidth: 20\n[Style: Typed]\nFont: "Courier New"
[Field: Own]\nSet As: "Shop"\nStyle: Own\n[Style: Own]\nFont: "Shop Sign"`;

test("a Style's font draws the screen and the pages, and a project's font goes with its link", async ({
  studio,
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const families = () => page.evaluate(() => Array.from(document.fonts, ({ family }) => family).join());
  await studio.open(PROGRAM, 'Shop');
  // Ten characters of 0.6 em at 13 pixels, which a browser may round to 8 each.
  await expect
    .poll(async () => (await studio.cell('iiiiiiiiii').locator('span').boundingBox())?.width)
    .toBeGreaterThan(77);
  expect(fetched.join().match(/(Arimo|Tinos|Cousine|Carlito)_[^-]+/g)).toEqual(['Cousine_400Regular']);
  await expect(studio.problems).toContainText('Shop Sign');

  await studio.addFiles({ 'shop sign.ttf': SIGN });
  await expect.poll(families).toContain('tdl-File-');
  await expect(studio.problems).not.toContainText('Shop Sign');
  await studio.button('Share').click();
  const link = await studio.offered();

  await page.goto('about:blank');
  await page.goto(link);
  await page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: 'Print' }).click();
  await expect(page.locator('.page-drawing text', { hasText: 'Shop' })).toHaveCSS(
    'font-family',
    /^tdl-File-/,
  );
  expect(await families()).toContain('tdl-File-');
});
