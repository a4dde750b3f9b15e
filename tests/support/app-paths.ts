/** Stands in for SvelteKit's `$app/paths` in unit tests. */
export const resolve = (path: string) => path;
