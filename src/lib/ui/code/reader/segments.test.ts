import fc from 'fast-check';
import { expect, test } from 'vitest';
import { segmentsOf } from './segments';

test('each character lies in one segment, which lists exactly the spans over it', () => {
  const span = fc
    .tuple(fc.nat(20), fc.nat(8))
    .map(([start, length]) => ({ start, stop: start + length + 1 }));
  fc.assert(
    fc.property(fc.array(span), (spans) => {
      const segments = segmentsOf(spans);
      for (let at = 0; at < 30; at++) {
        const covers = ({ start, stop }: { start: number; stop: number }) =>
          start <= at && at < stop;
        const found = segments.filter(covers);
        expect(found.length).toBeLessThanOrEqual(1);
        expect(new Set(found[0]?.covering)).toEqual(new Set(spans.filter(covers)));
      }
    }),
  );
});
