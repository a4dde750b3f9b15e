import type { Draft } from '../changes/draft';

export function setSetting(draft: Draft, key: string, value: string): void {
  draft.put('settings', { id: key, value });
}
