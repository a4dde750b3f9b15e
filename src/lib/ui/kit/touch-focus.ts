let lastInputWasTouch = false;

if (typeof document !== 'undefined') {
  const options = { capture: true, passive: true };
  document.addEventListener(
    'pointerdown',
    ({ pointerType }) => (lastInputWasTouch = pointerType !== 'mouse'),
    options,
  );
  document.addEventListener('keydown', () => (lastInputWasTouch = false), options);
}

/** Focuses a field. After a tap elsewhere, the on-screen keyboard stays down until the field itself is tapped. */
export function focusWithoutKeyboard(field: HTMLElement, options?: FocusOptions): void {
  if (lastInputWasTouch && document.activeElement !== field) {
    const { inputMode } = field;
    const listening = new AbortController();
    const { signal } = listening;
    const restore = (): void => {
      listening.abort();
      field.inputMode = inputMode;
    };
    field.inputMode = 'none';
    field.addEventListener('blur', restore, { signal });
    // Safari raises the keyboard only as a field gains the focus.
    const refocus = (): void => {
      field.blur();
      field.focus({ preventScroll: true });
    };
    field.addEventListener('click', refocus, { signal });
  }
  field.focus(options);
}
