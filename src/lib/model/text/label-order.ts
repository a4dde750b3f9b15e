/** The order of a list for people to read: by the device's language, with "Measure 2" before "Measure 10". */
export const compareLabels: (a: string, b: string) => number = new Intl.Collator(undefined, {
  numeric: true,
}).compare;
