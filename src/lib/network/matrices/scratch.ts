/** Memory for lists that are needed while one matrix is computed. Fresh memory would cost more than the work. */
export class Scratch {
  private buffer = new ArrayBuffer(0);
  private used = 0;

  /** Takes back every list that was given out. */
  reset(): void {
    if (this.used > this.buffer.byteLength) this.buffer = new ArrayBuffer(2 * this.used);
    else new Uint8Array(this.buffer, 0, this.used).fill(0);
    this.used = 0;
  }

  integers(length: number): Int32Array {
    const from = this.take(length * Int32Array.BYTES_PER_ELEMENT);
    return from < 0 ? new Int32Array(length) : new Int32Array(this.buffer, from, length);
  }

  numbers(length: number): Float64Array {
    const from = this.take(length * Float64Array.BYTES_PER_ELEMENT);
    return from < 0 ? new Float64Array(length) : new Float64Array(this.buffer, from, length);
  }

  /** Where the bytes begin, or -1 if there is no room for them until the next reset. */
  private take(bytes: number): number {
    const from = this.used;
    this.used += Math.ceil(bytes / Float64Array.BYTES_PER_ELEMENT) * Float64Array.BYTES_PER_ELEMENT;
    return this.used <= this.buffer.byteLength ? from : -1;
  }
}
