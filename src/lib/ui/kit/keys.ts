/** Whether a key press belongs to a field that the user is typing in, or to an open dialog. */
export function isTyping(event: KeyboardEvent): boolean {
  const fields =
    'input:not([type=checkbox], [type=radio], [type=button]), textarea, select, dialog, [role=menu]';
  return event.target instanceof Element && event.target.closest(fields) !== null;
}

/** Ctrl, or Command on Apple devices. */
export function hasCommandKey(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey;
}
