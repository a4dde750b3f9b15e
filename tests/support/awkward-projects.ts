import fc from 'fast-check';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import type { Draft } from '../../src/lib/model/changes/draft';
import { addCoder, removeCoder, setPermissions, setRight } from '../../src/lib/model/edits/coders';
import { addDocument, deleteDocuments, setDone } from '../../src/lib/model/edits/documents';
import { mergeEntities, setAttributeValue } from '../../src/lib/model/edits/entities';
import { setSetting } from '../../src/lib/model/edits/settings';
import { addStatement, deleteStatements } from '../../src/lib/model/edits/statements';
import { setText } from '../../src/lib/model/edits/texts';
import * as types from '../../src/lib/model/edits/types';
import { isUserError } from '../../src/lib/model/errors';
import { pick, seededRandom, type Random } from '../../src/lib/model/random';
import { DATA_TYPES, PERMISSIONS, RIGHTS, type Kind } from '../../src/lib/model/records';
import { smallProject } from './projects';

const PIECES = ['\0', '\ufeff', '\r\n', '\ud800', '\udc00', '\ufffd', '👍🏽', ' ', "'", '"', '\\'];
const LONG = ['x'.repeat(189), '😀'.repeat(190), 'y'.repeat(319)];
const WORDS = ['dam', '12', '1e3', 'null', '[1]', '__proto__', 'جمعية', '); DROP TABLE CODERS; --'];

/** Made of all that SQLite, sql.js, UTF-8 or the desktop's limits are known to change. */
export const awkwardText = fc
  .array(fc.constantFrom(...PIECES, ...LONG, ...WORDS), { maxLength: 4 })
  .map((pieces) => pieces.join(''));

function editsOf(draft: Draft, text: string, random: Random): (() => unknown)[] {
  const any = <K extends Kind>(kind: K) => pick(draft.all(kind), random);
  const below = (limit: number) => Math.floor(random() * limit);
  const colour = `#${below(2 ** 24)
    .toString(16)
    .padStart(6, '0')}`;
  const [coder, entity, document] = [any('coders'), any('entities'), any('documents')];
  const [type, variable, statement] = [any('statementTypes'), any('variables'), any('statements')];
  const sibling = (kind: 'entities' | 'attributes') =>
    pick(
      draft.all(kind).filter((each) => each.variable === entity?.variable),
      random,
    );
  const answers = { 'short text': text, 'long text': text, boolean: false, integer: below(9) - 4 };
  const code = () =>
    document &&
    variable &&
    addStatement(draft, {
      document: document.id,
      statementType: variable.statementType,
      start: 0,
      stop: 1 + below(draft.get('texts', document).text.length),
      coder: coder.id,
      answers: { [variable.id]: answers[variable.dataType] },
    });
  const names = { title: text, author: text, source: text, section: text, type: text };
  const [attribute, other] = [sibling('attributes'), sibling('entities')];
  return [
    code,
    code,
    code,
    () => addDocument(draft, { ...names, text, notes: text, date: below(4e9) - 2e9 }),
    () => document && setText(draft, document.id, text + draft.get('texts', document).text),
    () => document && deleteDocuments(draft, [document.id]),
    () => document && setDone(draft, document.id, random() < 0.7),
    () => statement && deleteStatements(draft, [statement]),
    () => statement && draft.put('statements', { ...statement, number: below(3) }),
    () => addCoder(draft, text, colour),
    () => draft.update('coders', coder, { password: btoa('p'.repeat(48)) }),
    () => setPermissions(draft, coder.id, { [pick(PERMISSIONS, random)]: false }),
    () =>
      coder.id !== draft.coder &&
      setRight(draft, coder.id, draft.coder, pick(RIGHTS, random), false),
    () => removeCoder(draft, coder.id, draft.coder),
    () => types.addStatementType(draft, text, colour),
    () => type && types.addVariable(draft, type.id, text, pick(DATA_TYPES, random)),
    () => variable && types.deleteVariable(draft, variable.id),
    () => entity && types.addAttribute(draft, entity.variable, text),
    () => entity && draft.update('entities', entity, { value: text, colour }),
    () => entity && draft.update('entities', entity, { parent: other.id }),
    () => entity && attribute && setAttributeValue(draft, entity.id, attribute.id, text),
    () => entity && mergeEntities(draft, [entity.id], other.id),
    () => draft.add('highlighters', { pattern: text, colour }),
    () => draft.add('networks', { name: text, options: { a: [text] }, positions: { b: [1.5, 2] } }),
    () => setSetting(draft, pick(['name', 'desktop.activeCoder'], random), text),
    () =>
      variable &&
      draft.add('links', {
        between: pick(['variables', 'statements'] as const, random),
        source: variable.id,
        target: any('variables').id,
      }),
  ];
}

/** Projects made by edits of every kind, with awkward text in every field. */
export const awkwardProject = fc
  .array(fc.tuple(fc.nat(), awkwardText), { maxLength: 40, size: 'max' })
  .map((steps) =>
    steps.reduce((project, [seed, text]) => {
      const random = seededRandom(seed);
      try {
        return applyEdit(project, (draft) => pick(editsOf(draft, text, random), random)());
      } catch (error) {
        if (isUserError(error)) return project;
        throw error;
      }
    }, smallProject()),
  );
