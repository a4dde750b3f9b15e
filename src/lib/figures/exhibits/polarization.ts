import type { Scope } from '$lib/analysis/debate/analysis';
import type { SignedPolarization } from '$lib/analysis/views/findings';
import { counted, formatCount } from '$lib/model/text/words';
import { formatDecimal } from '../charts/wording';
import { profilesExhibit } from './coalitions';
import type { Exhibit } from './exhibit';
import { chanceExhibit, testedPeriodsExhibit, verdictSentence } from './verdicts';
import { heading } from './words';

const UNTESTABLE = 'It cannot be tested, since no two actors agree more than they disagree.';

export function polarizationExhibits(found: SignedPolarization, scope: Scope): Exhibit[] {
  const { score, camps, actors, period, slices, canBeTested } = found;
  const sizes = camps.map(({ members }) => formatCount(members.length)).join(' and ');
  const result = `The best split, into ${counted(camps.length, 'camp')}${sizes && ` of ${sizes} actors`}, has a polarization of ${formatDecimal(score, 3)}.`;
  const chance = chanceExhibit('Polarization', found);
  const overTime = {
    id: 'polarization-over-time',
    title: 'Signed polarization over time',
    reading: `Each ${period} is split anew. Few statements give high values by chance, so only a filled mark counts.`,
  };
  return [
    {
      ...chance,
      reading: `Polarization counts agreement within camps and conflict between them: 0 is none, and two equal camps that only clash reach 0.5. ${chance.reading}`,
      finding: `${result} ${canBeTested ? verdictSentence(found.test, found.shuffle) : UNTESTABLE}`,
      verdict: found.test?.verdict,
      ...(!canBeTested && { whyEmpty: 'There is no test to show.' }),
    },
    testedPeriodsExhibit(
      overTime,
      'Polarization',
      slices.map((slice) => ({ ...slice, value: slice.score })),
      found,
    ),
    profilesExhibit(camps, scope, 'camp'),
    {
      id: 'camps',
      title: 'Members of the camps',
      reading: found.exact
        ? 'This is the best of all possible splits.'
        : 'This is the best split that a local search found; a slightly better one may exist.',
      table: {
        columns: [
          { label: heading(scope.filters.variable1) },
          { label: 'Camp' },
          { label: 'Statements', digits: 0 },
        ],
        rows: [...actors]
          .sort((a, b) => a.coalition - b.coalition || b.statements - a.statements)
          .map(({ name, coalition, statements }) => ({
            cells: [name, coalition < 0 ? 'Alone' : `Camp ${coalition + 1}`, statements],
            quotes: { title: name, actors: [name] },
          })),
      },
    },
  ];
}
