import { describe, expect, test } from 'vitest';
import { visibleTo } from '$lib/model/access/visibility';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setEntry } from '$lib/model/codebook/entries';
import { addCoder } from '$lib/model/edits/coders';
import { ensureEntity } from '$lib/model/edits/entities';
import { setSetting } from '$lib/model/edits/settings';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { allStatements, type Project } from '$lib/model/project';
import { UNREPORTED } from '$lib/model/progress';
import { quoteOf, textOf } from '$lib/model/queries';
import { ARTICLE, FISH, JOBS, pressProject, WATER } from '../../../tests/support/press-project';
import { answersFor, entityNamed, variableNamed } from '../../../tests/support/projects';
import { Assistant } from './assistant';
import { finish } from '$lib/model/steps';
import { adjustPassage } from './passages/adjust';
import { moreLike, possibleSlips, uncodedMatter } from './review';
import { roleSetting, rolesOf } from './roles';
import { Study } from './study';

const typeOf = (project: Project) =>
  [...project.statementTypes.values()].find(({ number }) => number === 1)!.id;
const titled = (project: Project, wanted: string) =>
  [...project.documents.values()].find(({ title }) => title === wanted)!.id;

function taught(project: Project, assistant = new Assistant(project, typeOf(project))) {
  while (assistant.learn());
  return assistant;
}

/** The line of the new document that holds the words. */
function lineWith(project: Project, words: string) {
  const document = titled(project, 'New 1');
  const text = textOf(project, document);
  const at = text.indexOf(words);
  return { document, start: text.lastIndexOf('\n', at) + 1, stop: `${text}\n`.indexOf('\n', at) };
}

/** Person, organization and concept, with a plus before a name that is new. */
function proposed(project: Project, words: string, assistant = taught(project)) {
  const { answers, offers } = assistant.propose(lineWith(project, words));
  return Object.entries(offers).map(
    ([id, each]) => `${each[0]?.isNew && answers[id] ? '+' : ''}${answers[id] ?? ''}`,
  );
}

function marked(project: Project) {
  const document = titled(project, 'New 1');
  return taught(project)
    .marks(document)
    .map(({ start, stop }) => textOf(project, document).slice(start, stop));
}

function withCodebook(project: Project, entries: Record<string, Record<string, object>>) {
  return applyEdit(project, (draft) => {
    for (const [variable, entities] of Object.entries(entries))
      for (const [name, entry] of Object.entries(entities))
        setEntry(draft, ensureEntity(draft, variableNamed(project, variable).id, name).id, entry);
  });
}

describe('in a new article', () => {
  const project = pressProject();
  const assistant = taught(project);

  test('the claims are marked, and nothing else', () => {
    expect(marked(project)).toEqual(ARTICLE.split('\n').filter((line) => line.startsWith('“')));
  });

  test('each gets its speaker and its concept, also by surname or with names that are new', () => {
    expect(
      ['salmon', 'drought', 'Hundreds', 'Otters'].map((words) =>
        proposed(project, words, assistant),
      ),
    ).toEqual([
      ['Ann Vale', 'River Trust', FISH],
      ['Ben Okoro', 'Farmers’ League', WATER],
      ['+Dara Quill', '+Masons Guild', JOBS],
      ['Ann Vale', 'River Trust', FISH],
    ]);
    expect(proposed(project, 'Coffee', assistant)[2]).toBe('');
  });

  test('the rest is proposed to fit what the coder has given', () => {
    const given = answersFor(project, { person: 'Ann Vale', concept: JOBS });
    expect(assistant.propose({ ...lineWith(project, 'Otters'), given }).answers).toEqual(
      answersFor(project, {
        person: 'Ann Vale',
        organization: 'River Trust',
        concept: JOBS,
        agreement: false,
      }),
    );
  });

  test('a proposal names its mention, its words and the nearest coded passage', () => {
    const passage = lineWith(project, 'drought');
    const { answers, offers } = assistant.propose(passage);
    const { start, stop } = offers[variableNamed(project, 'person').id][0].mention!;
    expect(ARTICLE.slice(start, stop)).toBe('Ben Okoro');
    const [{ words, nearest }] = assistant.explain(passage, answers);
    expect(words).toEqual(expect.arrayContaining(['reservoir', 'harvest']));
    expect(nearest[0].quote).toContain('reservoir');
  });

  test('a statement counts at once, before any weights are learnt anew', () => {
    const edited = applyEdit(project, (draft) =>
      addStatement(draft, {
        ...lineWith(project, 'Hundreds'),
        statementType: typeOf(project),
        answers: answersFor(project, { person: 'Dara Quill', organization: 'Masons Guild' }),
      }),
    );
    const following = taught(project).following(edited);
    expect(proposed(edited, 'A map', following).slice(0, 2)).toEqual([
      'Dara Quill',
      'Masons Guild',
    ]);
  });
});

test.each([
  ['a bracketed abbreviation', 'The CoT expects new jobs.', 'Chamber of Trade (CoT)'],
  ['an alias', 'The anglers’ lobby fears for the salmon.', 'Rod and Line'],
  ['its initials', 'The VWB wants a reservoir.', 'Valley Water Board'],
  ['the words of its initials', 'The National Water Office wants a reservoir.', 'NWO'],
  ['another ending', 'Der Sprecher des Fischereiverbandes lehnt den Damm ab.', 'Fischereiverband'],
  [
    'a member who was introduced',
    'Gus Hale runs the Valley Water Board.\nThe River Trust was absent.\nWe need a reservoir, Hale said.',
    'Valley Water Board',
  ],
])('an organization is found by %s', (_, text, organization) => {
  const project = withCodebook(pressProject([text]), {
    organization: {
      'Rod and Line': { aliases: ['Anglers’ lobby'] },
      'Valley Water Board': {},
      NWO: {},
      Fischereiverband: {},
    },
  });
  expect(proposed(project, text.slice(-12))[1]).toBe(organization);
});

test('in a transcript, the speaker is the one whose turn it is', () => {
  const project = pressProject([
    'Ann Vale: Is it dry?\nGus Hale: Yes. Ann Vale knows it.\nWe need a reservoir.\nAnn Vale: Salmon will vanish.',
  ]);
  expect(proposed(project, 'reservoir')[0]).toBe('+Gus Hale');
  expect(proposed(project, 'Salmon')[0]).toBe('Ann Vale');
});

describe('without any statement', () => {
  test('labels, definitions and aliases are enough', () => {
    const project = withCodebook(pressProject([ARTICLE], 0), {
      organization: { 'River Trust': {}, Growers: { aliases: ['Farmers’ League'] } },
      concept: {
        Nature: { definition: 'Harm to salmon and otters' },
        Supply: { definition: 'Drought, harvest, reservoirs' },
      },
    });
    expect(proposed(project, 'drought')).toEqual(['+Ben Okoro', 'Growers', 'Supply']);
    expect(marked(project).map((quote) => quote.slice(1, 7))).toEqual([
      'The sa',
      'In a d',
      'Otters',
    ]);
  });

  test('with no codebook either, nothing is marked and no concept is proposed', () => {
    const project = pressProject([ARTICLE], 0);
    expect(marked(project)).toEqual([]);
    expect(proposed(project, 'Coffee')).toEqual(['', '', '']);
  });

  test.each([
    [
      '今天天气很好。\n农民协会表示，干旱时水库可以保护收成。',
      '水库',
      '农民协会',
      '河流基金会',
      '水库保护收成',
      '大坝伤害鲑鱼',
    ],
    [
      'อากาศดีมาก\nสมาคมชาวนากล่าวว่าอ่างเก็บน้ำช่วยแก้ภัยแล้ง',
      'ภัยแล้ง',
      'สมาคมชาวนา',
      'มูลนิธิแม่น้ำ',
      'อ่างเก็บน้ำแก้ภัยแล้ง',
      'เขื่อนทำร้ายปลา',
    ],
  ])('scripts without spaces work: %s', (text, words, actor, otherActor, concept, otherConcept) => {
    const project = withCodebook(pressProject([text], 0), {
      organization: { [otherActor]: {}, [actor]: {} },
      concept: { [otherConcept]: {}, [concept]: {} },
    });
    expect(proposed(project, words)).toEqual(['', actor, concept]);
  });

  test.each(['', ' \n', '“', '\u0000😀', 'A'.repeat(5000)])(
    'an odd text gives no proposal and no error: %#',
    (text) => {
      const project = pressProject([text]);
      const { answers } = taught(project).propose({
        document: titled(project, 'New 1'),
        start: 0,
        stop: text.length,
      });
      expect(answers[variableNamed(project, 'concept').id]).toBeUndefined();
      expect(marked(project)).toEqual([]);
    },
  );
});

test('what was learnt from statements that become hidden is forgotten', () => {
  const open = pressProject();
  let blind = '';
  const closed = applyEdit(open, (draft) => {
    const coder = addCoder(draft, 'Blind');
    blind = draft.update('coders', coder, {
      permissions: { ...coder.permissions, viewOthersStatements: false, viewOthersDocuments: true },
    }).id;
  });
  const view = visibleTo(closed, blind);
  const passage = lineWith(open, 'Otters');
  const following = taught(open).following(view);
  expect(following.propose(passage)).toEqual(taught(view).propose(passage));
  expect(proposed(view, 'Otters', following)[2]).toBe('');
});

test('roles follow from use whatever the variables are called, and the lead corrects them', () => {
  const project = pressProject();
  const renamed = applyEdit(project, (draft) => {
    for (const variable of draft.all('variables'))
      draft.update('variables', variable, { name: `变量${variable.number}` });
  });
  const rolesIn = (each: Project) => [...rolesOf(each, typeOf(each)).values()];
  expect(rolesIn(renamed)).toEqual(['person', 'organization', 'concept']);
  const corrected = applyEdit(renamed, (draft) =>
    setSetting(draft, roleSetting(variableNamed(project, 'person').id), 'none'),
  );
  expect(rolesIn(corrected)).toEqual(['none', 'organization', 'concept']);
  expect(proposed(corrected, 'salmon')).toEqual(['River Trust', FISH]);
});

describe('across the project', () => {
  const project = pressProject();
  const documents = [...project.documents.keys()];
  const quote = (passage: object) => quoteOf(project, passage as never);

  test('a planted slip and a planted gap are found, and nothing in a sound project', () => {
    const slipsIn = (each: Project) =>
      finish(possibleSlips(new Study(each, typeOf(each)), documents, UNREPORTED));
    expect(slipsIn(project)).toEqual({ miscoded: [], missed: [] });
    const [wrong, , , , lost] = allStatements(project);
    const { miscoded, missed } = slipsIn(
      applyEdit(project, (draft) => {
        setAnswers(draft, wrong, answersFor(project, { concept: WATER }));
        draft.remove('statements', lost);
      }),
    );
    expect(miscoded).toMatchObject([{ id: wrong.id, coded: WATER, likelier: FISH }]);
    expect(missed.map(quote)).toEqual([quote(lost)]);
  });

  test('the uncoded article has the most left to code', () => {
    const left = finish(uncodedMatter(new Study(project, typeOf(project)), documents, UNREPORTED));
    expect([...left].sort((a, b) => b[1] - a[1])[0][0]).toBe(titled(project, 'New 1'));
  });

  test('more like a concept are its uncoded passages', () => {
    const found = finish(
      moreLike(
        new Study(project, typeOf(project)),
        entityNamed(project, FISH),
        documents,
        UNREPORTED,
      ),
    );
    expect(found.map((each) => quote(each).slice(1, 7))).toEqual(['The sa', 'Otters']);
  });
});

test('a passage grows and shrinks by sentences, and never to nothing', () => {
  const text = 'One here. Two here.\n\nThree here.';
  const two = { start: 10, stop: 19 };
  expect(adjustPassage(text, two, 'start', 1)).toEqual({ start: 0, stop: 19 });
  expect(adjustPassage(text, two, 'stop', 1)).toEqual({ start: 10, stop: 32 });
  expect(adjustPassage(text, { start: 0, stop: 19 }, 'start', -1)).toEqual(two);
  expect(adjustPassage(text, two, 'stop', -1)).toBeUndefined();
});
