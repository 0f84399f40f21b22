/** The page as a user meets it, for all the browser tests. */
import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { test as base } from './shared-page';

export { expect };

export class Studio {
  readonly preview: Locator;
  readonly problems: Locator;
  readonly editor: Locator;
  readonly rows: Locator;
  readonly cursor: Locator;
  /** A message of the page's own. Monaco keeps two empty alerts. */
  readonly alert: Locator;

  constructor(readonly page: Page) {
    this.preview = page.getByRole('region', { name: 'Preview' });
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.editor = page.locator('.monaco-editor .view-lines');
    this.rows = this.preview.getByRole('application').getByRole('row');
    this.cursor = this.preview.locator('[role=row][aria-current=true]');
    this.alert = page.locator('[role=alert]:not(.monaco-alert)');
  }

  /** Follows a link to a program, and waits until the preview shows some text. */
  async open(code: string, shown: string): Promise<void> {
    await this.page.goto(`./#code=${encodeURIComponent(code)}`);
    await expect(this.preview).toContainText(shown);
  }

  /** Like `open`, with the editor closed, which spares a test the loading of Monaco. */
  async view(code: string, shown: string): Promise<void> {
    await this.page.goto(`./?view=preview#code=${encodeURIComponent(code)}`);
    await expect(this.preview).toContainText(shown);
  }

  async openExample(title: string): Promise<void> {
    await this.button('Examples').click();
    await this.page
      .getByRole('dialog', { name: 'Examples' })
      .getByRole('button', { name: new RegExp(`^${title}`) })
      .click();
    await expect(this.button('Projects')).toHaveText(title);
  }

  /** Clicks a button, and returns the file that it downloads. */
  async download(button: string): Promise<{ name: string; bytes: Buffer }> {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }

  /** The serious faults that axe finds in the page, or in a part of it. */
  async faults(within = 'html'): Promise<string[]> {
    const axe = new AxeBuilder({ page: this.page })
      .include(within)
      .setLegacyMode()
      .options({ resultTypes: ['violations'] });
    const { violations } = await axe.analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  cell(text: string): Locator {
    return this.preview.getByRole('gridcell', { name: text, exact: true });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Puts the editor's caret at the end of the source. */
  async editAtEnd(): Promise<void> {
    await this.editor.click();
    await this.press('ControlOrMeta+End');
  }

  async replaceSource(code: string): Promise<void> {
    await this.editor.click();
    await this.press('ControlOrMeta+A');
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), code);
    await this.press('ControlOrMeta+V');
  }

  async addFiles(files: Record<string, string | Buffer>): Promise<void> {
    await this.button('Data').click();
    await this.pickFiles('Add files…', files);
  }

  /** Clicks a button that asks for files, and chooses these. */
  async pickFiles(button: string, files: Record<string, string | Buffer>): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).click();
    await (
      await chooser
    ).setFiles(
      Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(content),
      })),
    );
  }

  /** What the open Share panel offers, once it has been made. */
  async offered(name = 'Link'): Promise<string> {
    const box = this.page.getByRole('textbox', { name, exact: true });
    await expect(box).toHaveValue(/#v1=/);
    return box.inputValue();
  }

  async reload(): Promise<void> {
    await expect(this.page.getByText('Saved in this browser')).toBeVisible();
    await this.page.reload();
  }

  async projectNames(): Promise<Locator> {
    await this.button('Projects').click();
    return this.page.getByRole('dialog', { name: 'Projects' }).getByRole('listitem');
  }
}

/** Any test fails if the page throws, or does what its security policy forbids. */
export const test = base.extend<{ studio: Studio }>({
  serviceWorkers: 'block',
  studio: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    );
    await use(new Studio(page));
    expect(errors).toEqual([]);
  },
});
