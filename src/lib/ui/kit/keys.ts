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

/** Safari sends the Enter that ends a composition after it, and marks it only by this code. */
const IME_KEY_CODE = 229;

/** Whether a key belongs to an input method, as for Chinese, Japanese or Korean. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/** Listens on the window before all else, so that no field or form acts on an input method's keys. */
export function keepCompositionKeys(event: KeyboardEvent): void {
  if (!isComposing(event)) return;
  event.stopImmediatePropagation();
  if (!event.isComposing && (event.key === 'Enter' || event.key === 'Escape'))
    event.preventDefault();
}

/** `event.key`, but on a layout without Latin letters, the letter or digit of the key's position. */
export function keyOf({
  key,
  code,
  shiftKey,
}: Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey'>): string {
  const position = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const isOtherScript =
    /[^\p{ASCII}\p{Script=Latin}]/u.test(key) && /[\p{L}\p{M}\p{Nd}]/u.test(key);
  if (!position || !isOtherScript) return key;
  return shiftKey ? position : position.toLowerCase();
}

/** For fields of names, patterns and passphrases, which a keyboard must not improve. */
export const AS_TYPED = {
  autocomplete: 'off',
  autocorrect: 'off',
  autocapitalize: 'off',
  spellcheck: false,
} as const;
