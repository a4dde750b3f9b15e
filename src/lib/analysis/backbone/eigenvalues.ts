/*
 * All eigenvalues of a symmetric matrix: Householder reflections make it tridiagonal, and implicit
 * QR steps with Wilkinson's shift make that diagonal.
 * A backbone needs hundreds of spectra, and ml-matrix cannot leave out the costly eigenvectors.
 */
import type { Square } from '../matrix';

/** In rising order. Reads and overwrites the lower triangle. */
export function symmetricEigenvalues(matrix: Square): Float64Array {
  const { diagonal, beside } = tridiagonal(matrix);
  const negligible =
    Number.EPSILON *
    diagonal.reduce((most, d, i) => Math.max(most, Math.abs(d) + Math.abs(beside[i])), 0);
  for (let last = matrix.size - 1; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(beside[first]) > negligible) first--;
    if (first === last) last--;
    else qrStep(diagonal, beside, first, last);
  }
  return diagonal.sort();
}

/** `beside[i]` is the entry left of `diagonal[i]`. */
function tridiagonal({ size, values }: Square): { diagonal: Float64Array; beside: Float64Array } {
  const [diagonal, beside, w] = [0, 1, 2].map(() => new Float64Array(size));
  for (let k = size - 1; k >= 0; k--) {
    diagonal[k] = values[k * size + k];
    const v = values.subarray(k * size, k * size + k);
    let squares = 0;
    for (let j = 0; j < k; j++) squares += v[j] * v[j];
    if (squares < 1e-200) continue;

    // The reflection I − v·vᵀ/h turns the row into a multiple of its last unit vector.
    beside[k] = v[k - 1] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    const h = squares - v[k - 1] * beside[k];
    v[k - 1] -= beside[k];
    w.fill(0);
    for (let i = 0; i < k; i++) {
      const row = i * size;
      const vi = v[i];
      let product = values[row + i] * vi;
      for (let j = 0; j < i; j++) {
        product += values[row + j] * v[j];
        w[j] += values[row + j] * vi;
      }
      w[i] += product;
    }
    let along = 0;
    for (let i = 0; i < k; i++) along += (w[i] /= h) * v[i];
    for (let i = 0; i < k; i++) w[i] -= (along / (2 * h)) * v[i];
    for (let i = 0; i < k; i++) {
      const row = i * size;
      const vi = v[i];
      const wi = w[i];
      for (let j = 0; j <= i; j++) values[row + j] -= vi * w[j] + wi * v[j];
    }
  }
  return { diagonal, beside };
}

/** Rotates neighbouring rows and columns from `first` to `last`, which shrinks `beside[last]`. */
function qrStep(diagonal: Float64Array, beside: Float64Array, first: number, last: number): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const root = Math.hypot(half, beside[last]);
  const shift = diagonal[last] - beside[last] ** 2 / (half < 0 ? half - root : half + root);
  let x = diagonal[first] - shift;
  let bulge = beside[first + 1];
  for (let k = first; k < last; k++) {
    const length = Math.sqrt(x * x + bulge * bulge);
    const cos = length > 0 ? x / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (k > first) beside[k] = length;
    const gap = diagonal[k + 1] - diagonal[k];
    const moved = sin * (sin * gap + 2 * cos * beside[k + 1]);
    diagonal[k] += moved;
    diagonal[k + 1] -= moved;
    x = beside[k + 1] = cos * sin * gap + (cos * cos - sin * sin) * beside[k + 1];
    if (k + 1 === last) break;
    bulge = sin * beside[k + 2];
    beside[k + 2] *= cos;
  }
}
