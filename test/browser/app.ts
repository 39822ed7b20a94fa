import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from 'playwright-core';
import { workspace } from '../command';
import { startServer } from '../server';
import { findBrowser } from './find-browser';

/** Tests wait for a state, never for a time, so this bounds only how long a failure takes. */
const PATIENCE_MS = 90_000;
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const SCREEN = { width: 1366, height: 768 };
const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/** What a test does with the app, in a user's terms. */
function userOf(page: Page, url: string) {
  const settled = () =>
    page.waitForFunction(
      () => document.querySelector('.top-bar, form') && !document.querySelector('[aria-busy=true], .loading'),
    );
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const field = (label) => page.getByLabel(label, { exact: true }).filter({ visible: true }).first();
  const menu = async (name, choice) => {
    await button(name).click();
    await button(choice).click();
  };
  const give = async (name, content, click) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  };
  return {
    page,
    settled,
    button,
    field,
    menu,
    give,
    async visit(address = '') {
      await page.goto(`${url}/#/${address}`);
      await settled();
    },
    async open(content) {
      await give('project.yaml', content, () => menu('Project', 'Open a file…'));
      await page.getByText('Opened project.yaml').waitFor();
      await settled();
    },
    async fill(values) {
      for (const [label, value] of Object.entries<string>(values)) await field(label).fill(value);
    },
    async downloaded(click) {
      const [download] = await Promise.all([page.waitForEvent('download'), click()]);
      return readFileSync(await download.path());
    },
    /** The text of what `selector` finds, once every answer is in. */
    async read(selector) {
      await settled();
      return (await page.locator(selector).allInnerTexts()).join('\n');
    },
    /** What axe finds against WCAG AA on the screen as it stands. */
    async violations() {
      await settled();
      if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
      // The narrative's frame runs no script, so axe cannot enter it.
      const violations = await page.evaluate(
        async (runOnly) =>
          (await window.axe.run({ runOnly, iframes: false, resultTypes: ['violations'] })).violations,
        STANDARDS,
      );
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  };
}

type User = ReturnType<typeof userOf>;

function withoutBrowser(title: string): void {
  const message = `No Chrome, Edge or Chromium was found, so the browser tests of ${title} were skipped.`;
  if (process.env.CHARLINE_REQUIRE_BROWSER)
    return it('needs a browser', () => {
      throw new Error(`${message} CHARLINE_REQUIRE_BROWSER forbids that.`);
    });
  process.stderr.write(`${message}\n`);
  it.skip(title, () => undefined);
}

/** A tab that adds to `faults` whatever goes wrong in it. */
async function watchedPage(browser: Browser, url: string, faults: string[]): Promise<Page> {
  const page = await browser.newPage({ viewport: SCREEN, reducedMotion: 'reduce' });
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
  page.on('request', (request) => {
    if (request.url().startsWith('http') && !request.url().startsWith(url)) faults.push(request.url());
  });
  return page;
}

/** Readies a tab for a new visitor. Opening another would take longer than most journeys do. */
async function forgetVisitor(page: Page, url: string): Promise<void> {
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  // A page of the same origin that is not the app, which could store its work again.
  await page.goto(`${url}/health`);
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.setViewportSize(SCREEN);
}

/**
 * A suite with the built server and a browser. Each journey starts as a new visitor, and fails on a script
 * error, a breach of the content security policy, or a request to anywhere but the server.
 */
export function describeApp(
  title: string,
  define: (journey: (name: string, steps: (user: User) => Promise<void>) => void) => void,
  env = {},
): void {
  const executablePath = findBrowser();
  if (!executablePath) return withoutBrowser(title);
  describe(title, () => {
    const space = workspace();
    let server: Awaited<ReturnType<typeof startServer>>;
    let browser: Browser;
    let page: Page | undefined;
    const faults: string[] = [];
    beforeAll(async () => {
      server = await startServer(space, { env });
      browser = await chromium.launch({ executablePath, args: QUIET });
    });
    afterAll(() => Promise.all([browser?.close(), server?.stop()]));

    async function travel(steps) {
      page ??= await watchedPage(browser, server.url, faults);
      faults.length = 0;
      try {
        await steps(userOf(page, server.url));
        expect(faults).toEqual([]);
        await forgetVisitor(page, server.url);
      } catch (error) {
        // A journey that failed may have left the tab in any state.
        await page.close();
        page = undefined;
        throw error;
      }
    }

    define((name, steps) => it(name, () => travel(steps), 4 * PATIENCE_MS));
  });
}
