import type { Method } from '$lib/network/options';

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
    hint: 'Actors, tied by the stances they share',
    transposed: false,
    method: { networkType: 'onemode', qualifierAggregation: 'subtract', normalization: 'average' },
  },
  {
    title: 'Who supports what?',
    hint: 'Actors, tied to the concepts they back or reject',
    transposed: false,
    method: { networkType: 'twomode', qualifierAggregation: 'subtract', normalization: 'no' },
  },
  {
    title: 'Which ideas go together?',
    hint: 'Concepts, tied by the actors who hold both',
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
