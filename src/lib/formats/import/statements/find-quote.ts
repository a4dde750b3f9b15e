import type { Span } from '$lib/model/records';

const DROPPED = /[\s\p{Cc}\u00ad\u200b\ufeff]/u;
const ALL_DROPPED = new RegExp(DROPPED, 'gu');

/** Retyping and spreadsheets change white space, quotation marks and dashes. */
function squeeze(text: string): string {
  return text
    .replace(ALL_DROPPED, '')
    .replace(/[‘’‚“”„«»"]/g, "'")
    .replace(/[‐‑–—]/g, '-');
}

/** Finds quotes in one text, however their spaces and quotation marks were typed. */
export class QuoteFinder {
  private squeezed?: { readonly text: string; readonly offsets: Uint32Array };

  constructor(private readonly text: string) {}

  /** The stated span if it holds the quote; else the occurrence nearest to it, or the first. */
  find(quote: string, { start = 0, stop = 0 }: Partial<Span>): Span | undefined {
    const wanted = squeeze(quote);
    const isInside = start >= 0 && start < stop && stop <= this.text.length;
    if (isInside && (wanted === '' || squeeze(this.text.slice(start, stop).normalize()) === wanted))
      return { start, stop };
    return this.search(wanted, start) ?? this.search(wanted.replace(/^['…]+|['…]+$/g, ''), start);
  }

  private search(wanted: string, near: number): Span | undefined {
    if (wanted === '') return undefined;
    const { text, offsets } = (this.squeezed ??= this.prepare());
    let best = text.indexOf(wanted);
    if (best < 0) return undefined;
    for (let at = best; at >= 0 && offsets[best] < near; at = text.indexOf(wanted, at + 1)) {
      if (Math.abs(offsets[at] - near) > Math.abs(offsets[best] - near)) break;
      best = at;
    }
    return { start: offsets[best], stop: offsets[best + wanted.length - 1] + 1 };
  }

  private prepare(): NonNullable<QuoteFinder['squeezed']> {
    const offsets = new Uint32Array(this.text.length);
    let count = 0;
    for (let at = 0; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if ((code > 32 && code < 127) || !DROPPED.test(this.text[at])) offsets[count++] = at;
    }
    return { text: squeeze(this.text), offsets };
  }
}
