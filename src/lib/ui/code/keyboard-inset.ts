/** In pixels. Less than this is a toolbar or a scroll bar. */
const LOWEST_KEYBOARD = 120;

/** On iOS the keyboard lies over the page instead of shrinking it. This pads an element by the part that it covers. */
export function stayAboveKeyboard(element: HTMLElement): (() => void) | undefined {
  const viewport = window.visualViewport;
  if (!viewport) return undefined;
  const fit = (): void => {
    const covered = viewport.scale === 1 ? window.innerHeight - viewport.height : 0;
    element.style.paddingBottom = `${Math.max(0, covered)}px`;
    element.classList.toggle('keyboard-up', covered > LOWEST_KEYBOARD);
    // Safari has scrolled the page to show the field, which the padding now does.
    if (covered > 0 && viewport.offsetTop > 0) window.scrollTo(0, 0);
  };
  viewport.addEventListener('resize', fit);
  return () => viewport.removeEventListener('resize', fit);
}
