import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Draft } from '$lib/model/changes/draft';
import { addCoder } from '$lib/model/edits/coders';
import { addDocument } from '$lib/model/edits/documents';
import { ensureEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addStatement } from '$lib/model/edits/statements';
import { required } from '$lib/model/errors';
import { newProject } from '$lib/model/new-project';
import type { Project } from '$lib/model/project';
import { attributesOf, doneMarkId, inNumberOrder } from '$lib/model/queries';
import type { Id, Span, Variable } from '$lib/model/records';
import { parseDateTime } from '$lib/model/time';
import { ARTICLES, type Article, type Claim } from './articles';
import { ACTORS, CONCEPTS, TYPE_COLOURS } from './codebook';

const EXAMPLE_NAME = 'The Orrin dam (invented example)';
const NOTE = 'Invented for this example, like every place, organization and speaker in it.';

interface Passage extends Span {
  readonly claims: readonly Claim[];
}

export function exampleProject(): Project {
  return applyEdit(newProject(EXAMPLE_NAME), (draft) => {
    const coders = { A: addCoder(draft, 'Coder A').id, B: addCoder(draft, 'Coder B').id };
    addCodebook(draft);
    for (const article of ARTICLES) addArticle(draft, article, coders);
    draft.add('highlighters', { pattern: '\\bdam\\b|reservoir', colour: '#0072b2' });
  });
}

function variableNamed({ project }: Draft, name: string): Variable {
  const variables = inNumberOrder(project.variables.values());
  return required(
    variables.find((each) => each.name === name),
    name,
  );
}

function addCodebook(draft: Draft): void {
  const add = (
    name: string,
    value: string,
    colour: string,
    texts: Record<string, string>,
  ): void => {
    const variable = variableNamed(draft, name).id;
    const entity = ensureEntity(draft, variable, value);
    draft.update('entities', entity, { colour });
    for (const attribute of attributesOf(draft.project, variable))
      setAttributeValue(draft, entity.id, attribute.id, texts[attribute.name] ?? '');
  };
  for (const { name, type, alias, speaker } of Object.values(ACTORS)) {
    add('organization', name, TYPE_COLOURS[type], { Type: type, Alias: alias });
    add('person', speaker, TYPE_COLOURS[type], { Type: type, Notes: `Speaks for ${name}.` });
  }
  for (const { name, type, definition } of Object.values(CONCEPTS))
    add('concept', name, TYPE_COLOURS[type], { Type: type, Notes: definition });
}

function addArticle(draft: Draft, article: Article, coders: Record<'A' | 'B', Id>): void {
  const { text, passages } = assemble(article);
  const { title, source, section, coders: codedBy } = article;
  const date = required(parseDateTime(article.date), 'date');
  const type = section === 'Letters' ? 'Opinion' : 'News';
  const about = { title, date, source, section, type, author: article.author, notes: NOTE };
  const { id } = addDocument(draft, { ...about, text });
  const [person, organization, concept, agreement] = [
    'person',
    'organization',
    'concept',
    'agreement',
  ].map((name) => variableNamed(draft, name));
  for (const initial of codedBy) {
    const coder = coders[initial];
    for (const { start, stop, claims } of passages) {
      for (const [actor, idea, agrees, onlyBy = initial] of claims) {
        if (onlyBy !== initial) continue;
        const answers = {
          [person.id]: ACTORS[actor].speaker,
          [organization.id]: ACTORS[actor].name,
          [concept.id]: CONCEPTS[idea].name,
          [agreement.id]: agrees,
        };
        const { statementType } = concept;
        addStatement(draft, { document: id, statementType, start, stop, coder, answers });
      }
    }
    if (!article.unfinished) draft.add('doneMarks', { document: id, coder }, doneMarkId(id, coder));
  }
}

function assemble({ paragraphs }: Article): { text: string; passages: Passage[] } {
  let text = '';
  const passages: Passage[] = [];
  for (const paragraph of paragraphs) {
    for (const part of paragraph) {
      const [sentence, ...claims] = typeof part === 'string' ? [part] : part;
      passages.push({ start: text.length, stop: text.length + sentence.length, claims });
      text += `${sentence} `;
    }
    text = `${text.trimEnd()}\n\n`;
  }
  return { text: text.trimEnd(), passages };
}
