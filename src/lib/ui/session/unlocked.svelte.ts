import { derivedId } from '$lib/model/ids';
import type { Coder, Id } from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';

type Lock = Pick<Coder, 'id' | 'password'>;

/** The coders who have given their password on this device. A changed password is asked for anew. */
class Unlocked {
  private readonly keys = new Preference<readonly Id[]>('unlocked', []);

  needsPassword(coder: Lock): boolean {
    return coder.password !== null && !this.keys.value.includes(keyOf(coder));
  }

  remember(coder: Lock): void {
    if (this.needsPassword(coder)) this.keys.value = [...this.keys.value, keyOf(coder)];
  }

  forget(coder: Lock): void {
    this.keys.value = this.keys.value.filter((key) => key !== keyOf(coder));
  }
}

function keyOf({ id, password }: Lock): Id {
  return derivedId(id, password ?? '');
}

export const unlocked = new Unlocked();
