/** For work that needs the layout: the frame then uses the same one. Gives a way to call it off. */
export function withNextFrame(work: () => void): () => void {
  const frame = requestAnimationFrame(work);
  return () => cancelAnimationFrame(frame);
}

/** Runs once the next frame is drawn, so that the answer to a key does not wait for it. Gives a way to call it off. */
export function afterPaint(work: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(work)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

const EDIT_MS = 60;

/** For what nobody looks at just now: runs once an edit has had time to be drawn and stored. */
export function afterEdit(work: () => void): () => void {
  const timer = setTimeout(work, EDIT_MS);
  return () => clearTimeout(timer);
}
