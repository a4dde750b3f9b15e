import type { Method } from '$lib/network/options/options';

/** A starting point: a method, and whether actors and concepts change places. */
export interface Question {
  readonly title: string;
  readonly hint: string;
  readonly transposed: boolean;
  readonly method: Pick<Method, 'networkType' | 'qualifierAggregation' | 'normalization'>;
}

export const QUESTIONS: readonly Question[] = [
  {
    title: 'Who agrees with whom?',
    hint: 'Actors who share stances',
    transposed: false,
    method: { networkType: 'onemode', qualifierAggregation: 'subtract', normalization: 'average' },
  },
  {
    title: 'Who supports what?',
    hint: 'Actors for and against concepts',
    transposed: false,
    method: { networkType: 'twomode', qualifierAggregation: 'subtract', normalization: 'no' },
  },
  {
    title: 'Which ideas go together?',
    hint: 'Concepts held by the same actors',
    transposed: true,
    method: { networkType: 'onemode', qualifierAggregation: 'subtract', normalization: 'average' },
  },
];

/** The question that a network answers, however it is weighted. An event list answers none. */
export function questionFor({ networkType }: Method, transposed: boolean): Question | undefined {
  return QUESTIONS.find(
    (each) =>
      each.method.networkType === networkType &&
      (networkType === 'twomode' || each.transposed === transposed),
  );
}
