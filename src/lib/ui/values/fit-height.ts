import type { Attachment } from 'svelte/attachments';

/** Lets a text area grow with its text, so that a long label is readable in full. */
export function fitHeight(text: string): Attachment<HTMLTextAreaElement> {
  return (area) => {
    // Measuring forces a layout, which a browser that sizes fields by itself is spared.
    if (CSS.supports('field-sizing', 'content')) return;
    area.style.height = '';
    if (text !== '')
      area.style.height = `${area.scrollHeight + area.offsetHeight - area.clientHeight}px`;
  };
}
