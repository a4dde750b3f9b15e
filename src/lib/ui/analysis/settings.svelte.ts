import { untrack } from 'svelte';
import { afterNavigate } from '$app/navigation';
import { DEFAULT_SETTINGS, type Settings } from '$lib/analysis/debate/settings';
import { choiceOf, END_NAMES, SETTING_NAMES, type EndName } from '$lib/figures/exhibits/settings';
import { sameValue } from '$lib/model/stamps/fields';
import { readAddress, writeAddress } from '../network/address';
import type { Session } from '../session/session.svelte';

const ENDS = Object.keys(END_NAMES) as EndName[];
const ALL_NAMES = [...SETTING_NAMES, ...ENDS];
const bySession = new WeakMap<Session, SettingsState>();

export class SettingsState {
  /** Plain data that can be posted to a worker. */
  value: Settings = $state.raw(DEFAULT_SETTINGS);

  /** Takes values as text, as a form or an address has them, and ignores those that are no choice. */
  set(texts: Readonly<Partial<Record<keyof Settings, string | null>>>): void {
    const entries = SETTING_NAMES.map((name) => [
      name,
      choiceOf(name).values.find((value) => String(value) === texts[name]) ?? this.value[name],
    ]);
    const ends = ENDS.map((name) => [name, texts[name]?.trim() ?? this.value[name]]);
    const next: Settings = Object.fromEntries([...entries, ...ends]);
    if (!sameValue(next, this.value)) this.value = next;
  }
}

/** Call it while the screen is set up. The settings then follow the address, and the address them. */
export function useSettings(session: Session): SettingsState {
  const settings = bySession.get(session) ?? new SettingsState();
  bySession.set(session, settings);
  const read = (): void =>
    settings.set(Object.fromEntries(ALL_NAMES.map((name) => [name, readAddress(name)])));
  const write = (): void => {
    const changed = ALL_NAMES.map((name) => {
      const value = settings.value[name];
      return [name, value === DEFAULT_SETTINGS[name] ? undefined : String(value)];
    });
    writeAddress(Object.fromEntries(changed));
  };
  untrack(read);
  afterNavigate(() => {
    read();
    write();
  });
  $effect(write);
  return settings;
}
