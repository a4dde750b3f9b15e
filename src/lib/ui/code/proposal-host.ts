import { createContext } from 'svelte';
import type { CodingHost, Proposing } from '../assist/proposing.svelte';
import type { Coding } from './coding.svelte';

/** The Code screen as proposals see it. */
export function proposalHost(coding: Coding): CodingHost {
  return {
    get documentId() {
      return coding.documentId;
    },
    get text() {
      return coding.text;
    },
    get selection() {
      return coding.selection;
    },
    get passage() {
      return coding.passage;
    },
    get active() {
      return coding.active;
    },
    get statementType() {
      return coding.currentType?.id;
    },
    get pinned() {
      return coding.pins.answersFor(this.statementType ?? '');
    },
    select(passage): void {
      coding.closeForm();
      coding.view?.select(passage);
    },
    add({ start, stop }, answers, proposal, opensForm): Promise<void> {
      const statementType = this.statementType ?? '';
      return coding.add({ start, stop, statementType, answers, proposal }, opensForm);
    },
  };
}

export const [useProposing, provideProposing] = createContext<Proposing>();
