import type { Attachment } from 'svelte/attachments';
import { nextFrame, type Cancel } from '../kit/schedule';

const GAP = 4;
const NARROWEST = 280;
const TALLEST = 380;
/** With less room than this under its field, a list goes above it if there is more. */
const LEAST_ROOM = 110;

/** Keeps a list at its field and inside what the on-screen keyboard leaves of the window. */
export function placeUnder(field: HTMLElement): Attachment<HTMLElement> {
  return (list) => {
    const listening = new AbortController();
    const viewport = window.visualViewport;
    const place = (): void => {
      const { top, bottom, left, width } = field.getBoundingClientRect();
      const windowTop = viewport?.offsetTop ?? 0;
      const below = windowTop + (viewport?.height ?? innerHeight) - bottom - 2 * GAP;
      const above = top - windowTop - 2 * GAP;
      const goesAbove = below < LEAST_ROOM && above > below;
      const wide = Math.min(Math.max(width, NARROWEST), innerWidth - 2 * GAP);
      Object.assign(list.style, {
        top: `${goesAbove ? top - GAP : bottom + GAP}px`,
        left: `${Math.max(GAP, Math.min(left, innerWidth - wide - GAP))}px`,
        width: `${wide}px`,
        maxHeight: `${Math.min(TALLEST, goesAbove ? above : below)}px`,
        translate: goesAbove ? '0 -100%' : '',
      });
    };
    let cancel: Cancel = nextFrame(place);
    const placeSoon = (): void => {
      cancel();
      cancel = nextFrame(place);
    };
    // A virtual table would clip the list, and a dialog would cover one that lay outside it.
    (field.closest('dialog, [data-holds-list]') ?? document.body).append(list);
    const options = { capture: true, passive: true, signal: listening.signal };
    document.addEventListener('scroll', placeSoon, options);
    field.addEventListener('input', placeSoon, options);
    viewport?.addEventListener('resize', placeSoon, options);
    return () => {
      cancel();
      listening.abort();
      list.remove();
    };
  };
}
