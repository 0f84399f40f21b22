/** One page serves test after test, since loading the app into a new one costs more than most tests do. */
import { test as base, type Browser, type Page } from '@playwright/test';

/** Calls whose effect outlasts a navigation. After a test that makes one, the next test gets a new page. */
const LASTING = [
  'addInitScript',
  'emulateMedia',
  'exposeBinding',
  'exposeFunction',
  'newCDPSession',
  'route',
  'setExtraHTTPHeaders',
  'setOffline',
  'setViewportSize',
];

class SharedPage {
  private page?: Page;
  private options?: string;
  private isAltered = false;

  constructor(private readonly browser: Browser) {}

  /** A page with nothing stored, in a context that has the running test's options, which `options` identifies. */
  async take(options: string): Promise<Page> {
    if (this.page && !this.page.isClosed() && !this.isAltered && options === this.options)
      await this.clear(this.page);
    else await this.replace();
    [this.options, this.isAltered] = [options, false];
    return this.page;
  }

  private async replace(): Promise<void> {
    await this.page?.context().close();
    const context = await this.browser.newContext();
    this.page = await context.newPage();
    for (const target of [this.page, context]) {
      for (const name of LASTING.filter((each) => each in target)) {
        const method = target[name].bind(target);
        target[name] = (...args) => ((this.isAltered = true), method(...args));
      }
    }
  }

  private async clear(page: Page): Promise<void> {
    const context = page.context();
    for (const other of context.pages()) if (other !== page) await other.close();
    // Another file of the same site ends the app and its workers, and keeps the process that has compiled them.
    await page.goto('./icon.svg');
    await page.evaluate(() => sessionStorage.clear());
    const devTools = await context.newCDPSession(page);
    await devTools.send('Storage.clearDataForOrigin', {
      origin: new URL(page.url()).origin,
      storageTypes: 'all',
    });
    await devTools.detach();
    await context.clearPermissions();
    await page.mouse.move(-1, -1);
  }
}

export const test = base.extend<object, { sharedPage: SharedPage }>({
  sharedPage: [({ browser }, use) => use(new SharedPage(browser)), { scope: 'worker' }],
  page: async (
    {
      sharedPage,
      colorScheme,
      hasTouch,
      isMobile,
      locale,
      reducedMotion,
      serviceWorkers,
      timezoneId,
      viewport,
    },
    use,
  ) => {
    const options = [
      colorScheme,
      hasTouch,
      isMobile,
      locale,
      reducedMotion,
      serviceWorkers,
      timezoneId,
      viewport,
    ];
    await use(await sharedPage.take(JSON.stringify(options)));
  },
  context: ({ page }, use) => use(page.context()),
});
