import type { Statement } from './records';
import { counted, formatCount } from './text/words';

/** For a methods paragraph: how many of some statements began as proposals. Empty if none did. */
export function proposalSentence(statements: Iterable<Pick<Statement, 'proposal'>>): string {
  const all = [...statements];
  const proposed = all.filter(({ proposal }) => proposal).length;
  if (proposed === 0) return '';
  const changed = all.filter(({ proposal }) => proposal === 'changed').length;
  const percent = (100 * proposed) / all.length;
  const share = percent < 1 ? 'under 1%' : `${Math.round(percent)}%`;
  return (
    `Of ${counted(all.length, 'statement')}, ${formatCount(proposed)} (${share}) ` +
    `${proposed === 1 ? 'was' : 'were'} proposed by the software and confirmed by a coder, ` +
    `who changed ${changed === 0 ? 'none' : formatCount(changed)} of them.`
  );
}
