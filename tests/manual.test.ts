import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HELP_PAGES } from '$lib/ui/help/pages';
import { DEVELOPER_PAGES, renderPage } from '../scripts/manual';
import { ROOT } from './support/paths';

const DOCS = join(ROOT, 'docs');
const pages = new Map(
  readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .map((name) => [name, renderPage(readFileSync(join(DOCS, name), 'utf8'))]),
);

function resolves(file: string, anchor?: string) {
  if (!pages.has(file)) return existsSync(join(DOCS, file));
  return !anchor || pages.get(file)!.anchors.includes(anchor);
}

test('links and headings work in the app as they do in the repository', () => {
  const { title, html } = renderPage(
    '# A `b`\n## Why, then?\n## Why, then?\n[x](refi.md#a) [y](../LICENSE)',
  );
  expect(title).toBe('A b');
  expect(html).toContain('<h2 id="why-then">Why, then?</h2><h2 id="why-then-1">');
  expect(html).toContain('<p><a href="../refi/#a">x</a> y</p>');
});

test('the app lists the pages in docs/ but those for developers, and each has a title', () => {
  const listed = [...HELP_PAGES, ...DEVELOPER_PAGES].map((page) => `${page}.md`);
  expect([...pages.keys()].sort()).toEqual(listed.sort());
  expect([...pages].filter(([, { title }]) => !title).map(([name]) => name)).toEqual([]);
});

test('every link within the manual leads somewhere', () => {
  const broken = [...pages].flatMap(([name, { links, images }]) =>
    [...links, ...images]
      .filter((link) => !/^https?:/.test(link))
      .filter((link) => !resolves(link.split('#')[0] || name, link.split('#')[1]))
      .map((link) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every link from a screen to a section of the manual leads somewhere', () => {
  const links = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(ts|svelte)$/.test(path))
    .flatMap((path) => [
      ...readFileSync(join(ROOT, 'src', path), 'utf8').matchAll(
        /helpLink\('(.+?)'(?:, '(.+?)')?\)/g,
      ),
    ]);
  expect(links.length).toBeGreaterThan(0);
  expect(
    links.filter(([, page, anchor]) => !resolves(`${page}.md`, anchor)).map(([call]) => call),
  ).toEqual([]);
});
