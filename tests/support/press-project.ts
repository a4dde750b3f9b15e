import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { newProject } from '../../src/lib/model/new-project';
import { answersFor, variableNamed } from './projects';

// Every name and word here is invented.
const VALE = { person: 'Ann Vale', organization: 'River Trust' };
const OKORO = { person: 'Ben Okoro', organization: 'Farmers’ League' };
const LIND = { person: 'Cora Lind', organization: 'Chamber of Trade (CoT)' };
export const FISH = 'The dam harms wildlife';
export const WATER = 'The dam secures water';
export const JOBS = 'The dam brings work';

const CLAIMS = [
  [VALE, FISH, true, 'Salmon cannot pass a wall and will vanish from the river'],
  [OKORO, WATER, true, 'A reservoir would save our harvest in a dry summer'],
  [LIND, JOBS, true, 'The building site means hundreds of jobs for young people'],
  [VALE, JOBS, false, 'Those jobs will be gone as soon as the building site closes'],
  [OKORO, WATER, true, 'Another drought without a reservoir would ruin the harvest'],
  [VALE, FISH, true, 'Otters and salmon need a river that flows freely'],
  [LIND, JOBS, true, 'Local firms expect orders, wages and lasting jobs'],
] as const;
const FILLERS = [
  'The meeting began late in the village hall.',
  'Coffee was served during the break.',
  'The next session is on a Tuesday in spring.',
  'Rain kept many visitors at home that evening.',
  'A map hung on the wall behind the table.',
];

/** A new article, in which nothing is coded. */
export const ARTICLE = [
  FILLERS[1],
  '“The salmon will vanish if the river is walled in,” said Ann Vale of the River Trust.',
  FILLERS[2],
  '“In a drought only a reservoir can save the harvest,” said Ben Okoro of the Farmers’ League.',
  FILLERS[3],
  '“Hundreds of jobs depend on this building site,” said Dara Quill of the Masons Guild.',
  FILLERS[4],
  '“Otters need the river as it flows today,” Vale said.',
  FILLERS[0],
  FILLERS[3],
].join('\n\n');

/** Eight coded articles with three statements each, and then one uncoded document for each text. */
export function pressProject(texts = [ARTICLE], coded = 8) {
  const empty = newProject('Invented dam');
  const { statementType } = variableNamed(empty, 'concept');
  return applyEdit(empty, (draft) => {
    for (let day = 0; day < coded; day++) {
      let text = '';
      const statements = [0, 1, 2].map((place) => {
        const [actor, concept, agreement, claim] = CLAIMS[(3 * day + place) % CLAIMS.length];
        text += `${FILLERS[(day + place) % FILLERS.length]}\n\n`;
        const start = text.length;
        text += `“${claim},” said ${actor.person} of the ${actor.organization.replace(/ \(.*/, '')}.\n\n`;
        return {
          start,
          stop: text.length - 2,
          answers: answersFor(empty, { ...actor, concept, agreement }),
        };
      });
      const { id: document } = addDocument(draft, {
        title: `Report ${day + 1}`,
        date: day * 86_400,
        text,
      });
      for (const each of statements) addStatement(draft, { ...each, document, statementType });
    }
    texts.forEach((text, at) =>
      addDocument(draft, { title: `New ${at + 1}`, date: (coded + at) * 86_400, text }),
    );
  });
}
