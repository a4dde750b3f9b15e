import type { Id } from './records';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';
/** 80 bits: a clash among a million records has a chance below one in 10¹². */
const ID_LENGTH = 16;

export function newId(): Id {
  const bytes = crypto.getRandomValues(new Uint8Array(ID_LENGTH));
  return String.fromCharCode(...bytes.map((byte) => ALPHABET.charCodeAt(byte & 31)));
}

/**
 * The same id for the same parts, on every device. Stored data depends on this exact function.
 * Four multiply-and-shift lanes: quick on whole texts, and no defence against a forger.
 */
export function derivedId(...parts: readonly (string | number | boolean)[]): Id {
  let a = 0x243f6a88;
  let b = 0x85a308d3;
  let c = 0x13198a2e;
  let d = 0x03707344;
  for (const part of parts) {
    const text = String(part);
    // The step past the end marks the boundary, so that ('ab', 'c') differs from ('a', 'bc').
    for (let index = 0; index <= text.length; index++) {
      const unit = index < text.length ? text.charCodeAt(index) : 0x10000;
      a = Math.imul(a ^ unit, 0x9e3779b1);
      b = Math.imul(b ^ unit, 0x85ebca77);
      c = Math.imul(c ^ unit, 0xc2b2ae3d);
      d = Math.imul(d ^ unit, 0x27d4eb2f);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 16;
      d ^= d >>> 14;
    }
  }
  const codes: number[] = [];
  for (const lane of [a + b, b + c, c + d, d + Math.imul(a, 3)]) {
    const mixed = Math.imul(lane ^ (lane >>> 16), 0x7feb352d);
    for (let shift = 27; shift >= 12; shift -= 5)
      codes.push(ALPHABET.charCodeAt((mixed >>> shift) & 31));
  }
  return String.fromCharCode(...codes);
}
