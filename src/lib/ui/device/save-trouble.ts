import { isUserError, messageOf } from '$lib/model/errors';

/** Why edits cannot be stored, and what helps. */
export function explainSaveError(error: unknown): string {
  if (isUserError(error)) return error.message;
  const { name, inner } = Object(error) as { name?: string; inner?: { name?: string } };
  if ([name, inner?.name].includes('QuotaExceededError') || /QuotaExceeded/.test(messageOf(error)))
    return 'This device is out of space. Free some, or delete snapshots in Settings; the app keeps trying.';
  return 'The browser’s storage is not answering; the app keeps trying.';
}
