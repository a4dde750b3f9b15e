import type { Attachment } from 'svelte/attachments';
import type { Statement, Value, Variable } from '$lib/model/records';

/** What the form gives to each of its fields. */
export interface FieldProps<V extends Value> {
  id: string;
  variable: Variable;
  statement: Statement;
  value: V;
  disabled: boolean;
  /** Stores an answer. */
  onanswer: (value: V) => Promise<void>;
  /** Goes on to the next field. */
  onnext: () => void;
}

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
