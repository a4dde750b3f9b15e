const bits = new DataView(new ArrayBuffer(8));
const EXPONENT_BIAS = 1023;

/**
 * The natural logarithm of a positive, normal number, by arithmetic that every engine rounds alike.
 * `Math.log` differs in its last digit between browsers and Node, and a chain of draws magnifies that.
 * With x = m·2^e and s = (m − 1)/(m + 1): ln x = e·ln 2 + 2·(s + s³/3 + s⁵/5 + …).
 */
export function portableLog(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2);
  const exponent = (bits.getUint32(0) >>> 20) - EXPONENT_BIAS;
  bits.setUint32(0, (EXPONENT_BIAS - exponent) << 20);
  bits.setUint32(4, 0);
  const mantissa = x * bits.getFloat64(0);
  const s = (mantissa - 1) / (mantissa + 1);
  const z = s * s;
  const z2 = z * z;
  const even = 1 + z2 * (1 / 5 + z2 * (1 / 9 + z2 * (1 / 13 + z2 * (1 / 17))));
  const odd = 1 / 3 + z2 * (1 / 7 + z2 * (1 / 11 + z2 * (1 / 15 + z2 * (1 / 19))));
  return exponent * Math.LN2 + 2 * s * (even + z * odd);
}
