import { colourOf } from '$lib/model/colours';
import { Draft } from '$lib/model/changes/draft';
import { addCoder } from '$lib/model/edits/coders';
import { addDocument } from '$lib/model/edits/documents';
import { addVariable } from '$lib/model/edits/types';
import { required } from '$lib/model/errors';
import { derivedId } from '$lib/model/ids';
import { newProject } from '$lib/model/new-project';
import { applyWrites, type Project } from '$lib/model/project';
import { pick, seededRandom, type Random } from '$lib/model/random';
import type { Id, Value, Variable } from '$lib/model/records';
import { SECONDS_PER_DAY } from '$lib/model/time';

export const PRESETS = {
  usual: { documents: 1000, statements: 10_000, organizations: 300, concepts: 60, days: 1825 },
  large: { documents: 10_000, statements: 100_000, organizations: 1500, concepts: 150, days: 3650 },
} as const;
export type Preset = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as Preset[];

const FIRST_DAY = Date.UTC(2019, 11, 20) / 1000;
const FILLER_SENTENCES = 6;
const BLANK_SHARE = 0.03;
/** How often an organization speaks against the line of its planted coalition. */
const DISSENT_SHARE = 0.15;
const AWKWARD_NAMES = [
  "Farmers' Union",
  'Water; Land "and" Power',
  'Ärztekammer',
  '环境保护协会',
  'جمعية البيئة',
  '=Equal Pay+',
  'R&D <Council>',
  'eco watch 🌍',
];
const WORDS = `the council river permit budget farmers hearing drought pipeline vote tariff region
  supply minister report village costs review plan said would could after before against under`.split(
  /\s+/,
);

/** An invented debate between two coalitions. The same arguments give the same records and ids. */
export function presetProject(preset: Preset, seed = 1): Project {
  const size = PRESETS[preset];
  const random = seededRandom(seed);
  let ids = 0;
  const makeId = (): Id => derivedId(preset, seed, ids++);
  const start = newProject(preset, makeId);
  const draft = new Draft(start, [...start.coders.keys()][0], makeId);
  const coders = ['Coder A', 'Coder B', 'Coder C'].map((name) => addCoder(draft, name).id);

  const named = (wanted: string): Variable =>
    required(
      draft.all('variables').find(({ name }) => name === wanted),
      wanted,
    );
  const { statementType, id: agreement } = named('agreement');
  const intensity = addVariable(draft, statementType, 'intensity', 'integer').id;
  addVariable(draft, statementType, 'frame', 'short text');
  const names = times(size.organizations, (i) => AWKWARD_NAMES[i] ?? `Organization ${i}`);
  const [persons, organizations, concepts, frames] = Object.entries({
    person: times(2 * size.organizations, (i) => `Speaker ${i + 1}`),
    organization: [...names, 'Never quoted'],
    concept: times(size.concepts, (i) => `Measure ${i + 1} should be adopted.`),
    frame: ['cost', 'fairness', 'risk'],
  }).map(([name, values]) => addEntities(draft, named(name).id, values, random));

  const below = (limit: number): number => Math.floor(random() * limit);
  const nextSpeaker = unevenChoice(size.organizations, random);
  const counts = times(size.documents, () => 1);
  for (let i = size.documents; i < size.statements; i++) counts[below(size.documents)]++;

  counts.forEach((count, index) => {
    let text = pick(['Report\n\n', 'Report 📰\r\n\r\n'], random);
    const statements = times(count, () => {
      text += times(FILLER_SENTENCES, () => sentence(random)).join('');
      const [actor, concept] = [nextSpeaker(), below(size.concepts)];
      const agrees = (actor % 2 === concept % 2) !== random() < DISSENT_SHARE;
      const from = text.length;
      text += `${names[actor]} ${agrees ? 'backs' : 'rejects'} measure ${concept + 1}.\n\n`;
      const values: Record<Id, Value> = agrees ? {} : { [agreement]: false };
      const strength = pick(agrees ? [0, 2, 5] : [-4, -1], random);
      if (strength !== 0) values[intensity] = strength;
      for (const answer of [
        persons[2 * actor + below(2)],
        organizations[actor],
        concepts[concept],
        frames.at(below(frames.length + 1)),
      ]) {
        if (answer && random() >= BLANK_SHARE) values[answer.variable] = answer.id;
      }
      return { start: from, stop: text.length - 2, values, coder: pick(coders, random) };
    });
    const { id: document } = addDocument(draft, {
      title: `Report ${index + 1}`,
      text,
      date: FIRST_DAY + below(size.days) * SECONDS_PER_DAY + pick([0, 0, 34_200, 64_800], random),
      author: pick(['Desk A', 'Desk B', "Editor's desk", ''], random),
      source: pick(['Herald', 'Gazette', 'Radio'], random),
      section: pick(['Politics', 'Local'], random),
      type: pick(['NEWS', 'OPINION'], random),
    });
    for (const each of statements) draft.add('statements', { ...each, document, statementType });
  });
  return applyWrites(start, draft.toChange('').writes);
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function sentence(random: Random): string {
  const words = times(12, () => pick(WORDS, random)).join(' ');
  return `${words[0].toUpperCase()}${words.slice(1)}. `;
}

/** A few actors speak often and most seldom: the nth has the weight n^-0.7. */
function unevenChoice(count: number, random: Random): () => number {
  let total = 0;
  const limits = times(count, (i) => (total += (i + 1) ** -0.7));
  return () => {
    const point = random() * total;
    return limits.findIndex((limit) => limit > point);
  };
}

function addEntities(
  draft: Draft,
  variable: Id,
  values: readonly string[],
  random: Random,
): { id: Id; variable: Id }[] {
  const type = required(
    draft.all('attributes').find((each) => each.variable === variable && each.name === 'Type'),
    'attribute',
  );
  const channel = (): number => Math.floor(random() * 256);
  return values.map((value) =>
    draft.add('entities', {
      variable,
      value,
      colour: colourOf([channel(), channel(), channel()]),
      parent: null,
      attributes: { [type.id]: pick(['Business', 'NGO', 'Government'], random) },
    }),
  );
}
