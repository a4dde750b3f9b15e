import { sha256 } from '@noble/hashes/sha2.js';

const SALT_BYTES = 16;
const ROUNDS = 100_000;

/** Slow by design: call it in a worker. */
export function hashPassword(
  password: string,
  salt: Uint8Array = crypto.getRandomValues(new Uint8Array(SALT_BYTES)),
): string {
  const text = new TextEncoder().encode(password.normalize('NFC'));
  let digest = sha256(Uint8Array.from([...salt, ...text]));
  for (let round = 1; round < ROUNDS; round++) digest = sha256(digest);
  return btoa(String.fromCharCode(...salt, ...digest));
}

export function verifyPassword(password: string, hash: string): boolean {
  const stored = Uint8Array.from(atob(hash), (character) => character.charCodeAt(0));
  return hashPassword(password, stored.subarray(0, SALT_BYTES)) === hash;
}
