import type { Page } from '@playwright/test';
import { findElements, parseXml, textContent } from '../../src/lib/formats/xml';
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  openProject,
  TABLET,
  test,
} from '../support/app';
import { fixturePath } from '../support/paths';

const NODE = 'R&D <Council>';
const surface = (page: Page) => page.getByRole('application', { name: /^Network picture/ });
const legend = (page: Page) => page.getByRole('list', { name: 'Legend' });
const bar = (page: Page) => page.getByRole('region', { name: 'Selected node' });
const pin = (page: Page) => bar(page).getByRole('button', { name: 'Pin' });

async function openPicture(page: Page, method: object) {
  await openProject(page, fixturePath('debate.dna'));
  await goTo(page, 'Network');
  await expect(surface(page)).toBeVisible();
  const url = new URL(page.url());
  url.searchParams.set('method', JSON.stringify(method));
  await page.goto(url.href);
}

async function choose(page: Page, menu: string, item: string | RegExp) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

const figure = (page: Page, kind: 'SVG' | 'PNG') =>
  downloaded(page, () => choose(page, 'Save figure', new RegExp(`^${kind}`)));

/** By name, where the saved figure has each circle. */
async function places(page: Page) {
  const circles = findElements(
    parseXml((await figure(page, 'SVG')).bytes),
    ({ name }) => name === 'circle',
  );
  const named = circles.filter((circle) => textContent(circle) !== '');
  return Object.fromEntries(
    named.map((circle) => [textContent(circle), [circle.attributes.cx, circle.attributes.cy]]),
  );
}

/** Once the view has been zoomed, finding a node brings it to the middle. Gives that point. */
async function centreOn(page: Page, typed: string) {
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.getByLabel('Find a node').fill('');
  await page.getByLabel('Find a node').pressSequentially(typed);
  await page.getByRole('option', { name: NODE }).click();
  await expect(bar(page)).toContainText(NODE);
  await expect(page.getByRole('heading', { name: NODE })).toBeVisible();
  await nextPaint(page);
  const { x, y, width, height } = (await surface(page).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

const nextPaint = (page: Page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });

/** Whether the upper canvas has a node's solid fill at a point of the page. */
const isFilled = (page: Page, point: { x: number; y: number }) =>
  page.locator('canvas.above').evaluate((canvas: HTMLCanvasElement, { x, y }) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    const scale = canvas.width / width;
    const { data } = canvas
      .getContext('2d')!
      .getImageData((x - left) * scale - 2, (y - top) * scale - 2, 4, 4);
    return data.every((value, at) => at % 4 !== 3 || value === 255);
  }, point);

test('a picture is cancelled, explored, arranged by mouse, saved and printed', async ({ page }) => {
  await openProject(page, fixturePath('debate.dna'));
  // A worker that never starts stands in for long work.
  await page.route('**/picture.worker*', () => undefined);
  await goTo(page, 'Network');
  await expect(page.getByRole('progressbar', { name: 'Arranging the network…' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Drawing was cancelled.')).toBeVisible();
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Draw again' }).click();

  await page.getByRole('combobox', { name: 'Colour' }).selectOption('coalition');
  await expect(legend(page)).toContainText(/Coalition 1\s*Coalition 2\s*Agreement\s*Conflict/);
  await page.getByRole('combobox', { name: 'Size' }).selectOption('betweenness');
  await expect(legend(page)).toContainText('Size: betweenness centrality');
  await choose(page, 'More picture options', 'Hide conflict ties');
  await expect(legend(page)).toContainText('Shows 42 of 91 ties');
  const usual = await places(page);
  await choose(page, 'More picture options', 'Arrange again');
  await expect.poll(() => places(page)).not.toEqual(usual);
  const before = await places(page);

  const middle = await centreOn(page, 'r&d');
  await expect(bar(page)).toContainText(/6 ties · Coalition \d/);
  await expectAccessible(page);
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await page.mouse.move(middle.x + 40, middle.y + 30, { steps: 3 });
  await page.mouse.up();
  await expect(pin(page)).toHaveAttribute('aria-pressed', 'true');
  await surface(page).press('ArrowLeft');
  await expect.poll(() => isFilled(page, { x: middle.x + 100, y: middle.y + 30 })).toBe(true);

  await bar(page).getByRole('button', { name: 'Focus on its neighbours' }).click();
  expect(Object.keys(await places(page))).toHaveLength(7);
  await page.getByRole('button', { name: 'Its strongest ties' }).click();
  await page.getByRole('menuitem').first().click();
  await expect(page).toHaveURL(/quotes=.*cell/);
  await page.getByRole('button', { name: 'Show all nodes' }).click();
  const arranged = await places(page);
  expect(arranged[NODE]).not.toEqual(before[NODE]);

  await page.getByTestId('quotes').getByRole('link').first().click();
  await expect(surface(page)).toBeHidden();
  await page.goBack();
  expect(await places(page)).toEqual(arranged);

  await page.getByRole('button', { name: 'Save network' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveURL(/saved=/);
  await expectSaved(page);
  await page.reload();
  await expect(legend(page)).toContainText('Shows 42 of 91 ties');
  expect(await places(page)).toEqual(arranged);

  await test.step('a saved picture waits for its network', async () => {
    await page.locator('summary', { hasText: /^\s*Ties/ }).click();
    await page.getByLabel('A tie shows').selectOption('ignore');
    await expect(legend(page)).not.toContainText('Agreement');
    await page.locator('summary', { hasText: 'Saved networks' }).click();
    // The network is made to arrive well after the positions.
    const worker = page.workers().find((each) => each.url().includes('/network.worker'))!;
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self) as (...args: unknown[]) => void;
      self.postMessage = (...args: unknown[]) => void setTimeout(() => post(...args), 150);
    });
    await page
      .getByRole('listitem')
      .getByRole('button', { name: /^Who agrees/ })
      .click();
    await expect(legend(page)).toContainText('Agreement');
    expect(await places(page)).toEqual(arranged);
  });

  await page.getByRole('slider', { name: /^Ties/ }).press('End');
  await expect(legend(page)).toContainText(/Shows [01] of 91 ties/);
  const { name, bytes } = await figure(page, 'PNG');
  expect(name).toBe('Network of organization.png');
  expect(bytes.readUInt32BE(16)).toBeGreaterThanOrEqual(3000);
  expect(Math.round(bytes.readUInt32BE(bytes.indexOf('pHYs') + 4) * 0.0254)).toBe(384);

  await test.step('no node lies under the controls', async () => {
    await page.getByRole('combobox', { name: 'Size' }).selectOption({ label: 'Statements' });
    await expect(legend(page)).toContainText('Size: number of statements');
    await choose(page, 'More picture options', 'Hide labels');
    await page.getByRole('button', { name: 'Fit to view' }).click();
    await nextPaint(page);
    const zoom = (await page.getByRole('button', { name: 'Zoom in' }).boundingBox())!;
    const isClear = await page.locator('canvas.above').evaluate((canvas: HTMLCanvasElement, y) => {
      const top = y - canvas.getBoundingClientRect().top;
      const band = canvas.getContext('2d')!.getImageData(0, top, canvas.width, canvas.height - top);
      return band.data.every((value) => value === 0);
    }, zoom.y);
    expect(isClear).toBe(true);
  });
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('nodes keep their places through a series, and follow a finger', async ({ page }) => {
    await openPicture(page, { qualifierAggregation: 'combine', period: 'quarter' });
    await expect(legend(page)).toContainText('Mixed');
    const first = await places(page);
    const shown = await surface(page).getAttribute('aria-label');
    await page.getByRole('slider', { name: 'Slice' }).press('ArrowRight');
    await expect(surface(page)).not.toHaveAttribute('aria-label', shown!);
    const second = await places(page);
    const common = Object.keys(first).filter((name) => name in second);
    expect(common.length).toBeGreaterThan(5);
    expect(common.map((name) => second[name])).toEqual(common.map((name) => first[name]));

    const devTools = await page.context().newCDPSession(page);
    const gesture = async (...steps: { x: number; y: number }[][]) => {
      for (const [at, touchPoints] of [...steps, []].entries()) {
        const type = at === 0 ? 'touchStart' : touchPoints.length > 0 ? 'touchMove' : 'touchEnd';
        await devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
      }
      await nextPaint(page);
    };
    const { x, y } = await centreOn(page, 'council');
    await gesture([{ x, y }], [{ x: x + 30, y }], [{ x: x + 60, y }]);
    await expect(pin(page)).toHaveAttribute('aria-pressed', 'true');
    // Spreading two fingers to twice their distance carries the node twice as far from the middle.
    const fingers = (apart: number) => [
      { x, y: y - apart },
      { x, y: y + apart },
    ];
    await gesture(fingers(40), fingers(60), fingers(80));
    await expect.poll(() => isFilled(page, { x: x + 120, y })).toBe(true);
    await expectNoOverflow(page);

    await bar(page).getByRole('button', { name: 'Deselect' }).tap();
    await expect(page.getByRole('heading', { name: NODE })).toBeHidden();
    await nextPaint(page);
    const box = (await surface(page).boundingBox())!;
    await page.touchscreen.tap(x + 120, box.y + box.height / 2);
    await expect(bar(page)).toContainText(NODE);
    await page.setViewportSize({ width: 720, height: 450 });
    await expectNoOverflow(page);
  });
});
