import { error } from '@sveltejs/kit';
import { contentOf, titleOf } from '$lib/ui/help/manual';
import { HELP_PAGES } from '$lib/ui/help/pages';
import type { EntryGenerator, PageLoad } from './$types';

export const entries: EntryGenerator = () => HELP_PAGES.filter(titleOf).map((page) => ({ page }));

export const load = (async ({ params }) => {
  const page = HELP_PAGES.find((each) => each === params.page);
  const html = page && (await contentOf(page));
  if (!page || !html) error(404, 'The manual has no such page.');
  return { title: titleOf(page), html };
}) satisfies PageLoad;
