import type { HelpPage } from './pages';

// Rendered at build time by scripts/manual.ts. The two pages for developers stay out of the app.
const titles = import.meta.glob<string>(['/docs/*.md', '!**/{architecture,performance}.md'], {
  query: '?title',
  import: 'default',
  eager: true,
});
const contents = import.meta.glob<string>(['/docs/*.md', '!**/{architecture,performance}.md'], {
  query: '?html',
  import: 'default',
});

export function titleOf(page: HelpPage): string | undefined {
  return titles[`/docs/${page}.md`];
}

export async function contentOf(page: HelpPage): Promise<string | undefined> {
  return contents[`/docs/${page}.md`]?.();
}
