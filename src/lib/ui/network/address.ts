import { replaceState } from '$app/navigation';
import { page } from '$app/state';

/** Hosts refuse long queries, but never see the fragment. A long list of names goes there. */
const LONGEST_IN_QUERY = 1500;

export function readAddress(name: string): string | null {
  const { search, hash } = window.location;
  return new URLSearchParams(search).get(name) ?? new URLSearchParams(hash.slice(1)).get(name);
}

type Values = Readonly<Record<string, string | undefined>>;

export function addressWith(link: string, values: Values): URL {
  const url = new URL(link, window.location.href);
  const fragment = new URLSearchParams(url.hash.slice(1));
  for (const [name, value] of Object.entries(values)) {
    const isLong = value !== undefined && encodeURIComponent(value).length > LONGEST_IN_QUERY;
    const [home, other] = isLong ? [fragment, url.searchParams] : [url.searchParams, fragment];
    other.delete(name);
    if (value === undefined) home.delete(name);
    else home.set(name, value);
  }
  url.hash = String(fragment);
  return url;
}

/** Notes values in the current history entry, so that reload and Back find them. */
export function writeAddress(values: Values): void {
  const url = addressWith(window.location.href, values);
  if (url.href === window.location.href) return;
  try {
    replaceState(url, page.state);
  } catch {
    // Safari allows only so many of these in a row. The next change writes everything again.
  }
}
