import { tick, untrack } from 'svelte';
import { on } from 'svelte/events';
import { afterNavigate, beforeNavigate, pushState, replaceState } from '$app/navigation';
import { page } from '$app/state';
import { after, type Cancel } from '../kit/schedule';
import { documentLink, screenLink } from '../session/links';
import type { Session } from '../session/session.svelte';
import type { Coding } from './coding.svelte';

/** Safari refuses a page that rewrites its address many times a second, as holding a key would. */
const WRITE_DELAY_MS = 250;

/**
 * Keeps the open document and statement in the URL, so that they survive a reload and the Back
 * button. The changes are shallow, so `page.url` does not follow: a navigation would cost frames.
 */
export function followAddress(session: Session, coding: Coding): void {
  const { pathname } = location;
  let cancelWrite: Cancel | undefined;

  /** One that the coder has scrolled away from is left out, so that a reload keeps their place. */
  const statementOnScreen = $derived(
    coding.active && coding.isOnScreen(coding.active) ? coding.active.id : undefined,
  );

  async function read(): Promise<void> {
    const query = new URLSearchParams(location.search);
    const document = query.get('document') ?? coding.documentId ?? session.lastDocument.value;
    coding.documentId = document;
    coding.activeId = query.get('statement') ?? undefined;
    coding.panels.drawerOpen = false;
    await tick();
    if (coding.active) coding.show(coding.active);
    else if (query.has('from'))
      coding.view?.select(
        { start: Number(query.get('from')) || 0, stop: Number(query.get('to')) || 0 },
        { keepFocus: true },
      );
  }

  function write(): void {
    if (!coding.document || location.pathname !== pathname) return;
    const link = screenLink('code', session.id, {
      document: coding.document.id,
      statement: statementOnScreen,
    });
    if (!link.endsWith(location.search)) replaceState(link, page.state);
  }

  coding.onleave = (next) => {
    try {
      write();
      pushState(documentLink(session.id, next), page.state);
    } catch (error) {
      // Safari's limit. The delayed write then mends the address.
      if (!(error instanceof DOMException)) throw error;
    }
  };

  void untrack(read);
  beforeNavigate(({ type }) => {
    cancelWrite?.();
    // The entry that is being left must name its document, or Back would not return to it.
    if (type === 'link' || type === 'goto') write();
  });
  afterNavigate(() => void read());
  $effect(() => on(window, 'popstate', () => location.pathname === pathname && void read()));

  $effect(() => {
    if (!coding.document) coding.documentId = coding.order.documents[0]?.id;
  });

  $effect(() => {
    const document = coding.document?.id;
    void statementOnScreen;
    if (!document) return;
    session.lastDocument.value = document;
    return (cancelWrite = after(WRITE_DELAY_MS, write));
  });
}
