import type { Value, Variable } from '$lib/model/records';

/** What the form gives to each of its fields. */
export interface FieldProps<V extends Value> {
  id: string;
  variable: Variable;
  value: V;
  disabled: boolean;
  /** Stores an answer. */
  onanswer: (value: V) => Promise<void>;
  /** Goes on to the next field. */
  onnext: () => void;
}
