import { paletteColour } from '../../../src/lib/model/colours';
import type { Draft } from '../../../src/lib/model/changes/draft';
import * as coders from '../../../src/lib/model/edits/coders';
import * as documents from '../../../src/lib/model/edits/documents';
import * as entities from '../../../src/lib/model/edits/entities';
import * as recode from '../../../src/lib/model/edits/recode';
import * as restore from '../../../src/lib/model/edits/restore';
import * as statements from '../../../src/lib/model/edits/statements';
import { setText } from '../../../src/lib/model/edits/texts';
import * as types from '../../../src/lib/model/edits/types';
import { UserError } from '../../../src/lib/model/errors';
import { textOf, variablesOf } from '../../../src/lib/model/queries';
import { pick, type Random } from '../../../src/lib/model/random';
import {
  DATA_TYPES,
  RIGHTS,
  type Kind,
  type Records,
  type Variable,
} from '../../../src/lib/model/records';
import { compareText } from '../../../src/lib/model/text/words';
import { addTeamRecords } from './team-records';

/** Few, so that copies often choose the same. */
const NAMES = ['alpha', 'beta', 'gamma', 'delta'];
const SENTENCE = /[A-Z][^.]*\./g;

/** Draws what an edit needs. Where there is nothing to draw, the edit is refused. */
export class Dice {
  constructor(
    readonly random: Random,
    readonly draft: Draft,
  ) {}

  of<T>(items: readonly T[]): T {
    if (items.length === 0) throw new UserError('Nothing to choose from.');
    return pick(items, this.random);
  }
  live<K extends Kind>(kind: K, test: (record: Records[K]) => boolean = () => true) {
    return this.of(
      this.draft
        .all(kind)
        .filter(test)
        .sort((a, b) => compareText(a.id, b.id)),
    );
  }
  deleted<K extends Kind>(kind: K) {
    const items = [...this.draft.project.tombstones.values()].filter((each) => each.kind === kind);
    return this.of(items).record as Records[K];
  }
  below = (limit: number) => Math.floor(this.random() * limit);
  name = () => this.of(NAMES);
  colour = () => paletteColour(this.below(4));
  /** No two are alike, so that a quote names its passage. */
  sentence = () => `The ${this.word()} ${this.word()} ${this.word()}.`;
  /** Marked at both ends, so that it can be found in a file's bytes. */
  word = () =>
    `qq${Array.from({ length: 4 }, () => this.of([...'bcdfghklmnprstvwxz'])).join('')}qq`;
  answer({ dataType }: Variable) {
    if (dataType === 'boolean') return this.random() < 0.5;
    if (dataType === 'long text' && this.random() < 0.5) return this.word();
    return dataType === 'integer' ? this.below(3) : this.of([...NAMES, '']);
  }
  passage(documentId: string) {
    const found = this.of([...textOf(this.draft.project, documentId).matchAll(SENTENCE)]);
    return { start: found.index, stop: found.index + found[0].length };
  }
}

type RandomEdit = (draft: Draft, dice: Dice) => unknown;

/** Every kind of edit, with how often it is drawn. */
export const EDITS = {
  addStatement: [
    10,
    (draft, dice) => {
      const [{ id }, type] = [dice.live('documents'), dice.live('statementTypes')];
      const answers = variablesOf(draft.project, type.id).map((each) => [
        each.id,
        dice.answer(each),
      ]);
      const wanted = { document: id, statementType: type.id, answers: Object.fromEntries(answers) };
      statements.addStatement(draft, { ...wanted, ...dice.passage(id) });
    },
  ],
  answer: [
    6,
    (draft, dice) => {
      const statement = dice.live('statements');
      const variable = dice.of(variablesOf(draft.project, statement.statementType));
      statements.setAnswers(draft, statement, { [variable.id]: dice.answer(variable) });
    },
  ],
  recodeAll: [
    1,
    (draft, dice) => {
      const variable = dice.live('variables');
      recode.recodeStatements(draft, draft.all('statements'), variable.id, dice.answer(variable));
    },
  ],
  moveSpan: [
    1,
    (draft, dice) => {
      const statement = dice.live('statements');
      draft.update('statements', statement, dice.passage(statement.document));
    },
  ],
  duplicate: [1, (draft, dice) => statements.duplicateStatement(draft, dice.live('statements'))],
  reassign: [
    1,
    (draft, dice) =>
      recode.reassignStatements(draft, [dice.live('statements')], dice.live('coders').id),
  ],
  deleteStatement: [
    3,
    (draft, dice) => statements.deleteStatements(draft, [dice.live('statements')]),
  ],
  restoreStatement: [
    1,
    (draft, dice) => restore.restoreStatements(draft, [dice.deleted('statements')]),
  ],
  addDocument: [
    2,
    (draft, dice) => {
      const text = Array.from({ length: 4 }, dice.sentence).join(' ');
      documents.addDocument(draft, { title: dice.word(), date: dice.below(1e9), text });
    },
  ],
  editDocument: [
    2,
    (draft, dice) =>
      draft.update('documents', dice.live('documents'), {
        [dice.of(['title', 'author'])]: dice.name(),
      }),
  ],
  editText: [
    4,
    (draft, dice) => {
      const { id, text } = dice.live('texts');
      const sentences: string[] = text.match(SENTENCE) ?? [];
      const removed = dice.random() < 0.5 ? sentences.splice(dice.below(sentences.length), 1) : [];
      const added = dice.of([removed, [], [dice.sentence()], [dice.sentence()]]);
      sentences.splice(dice.below(sentences.length + 1), 0, ...added);
      setText(draft, id, sentences.join(' '));
    },
  ],
  deleteDocument: [
    1,
    (draft, dice) => documents.deleteDocuments(draft, [dice.live('documents').id]),
  ],
  restoreDocument: [
    1,
    (draft, dice) => restore.restoreDocuments(draft, [dice.deleted('documents').id]),
  ],
  markDone: [
    2,
    (draft, dice) => documents.setDone(draft, dice.live('documents').id, dice.random() < 0.7),
  ],
  renameEntity: [
    3,
    (draft, dice) => entities.renameEntity(draft, dice.live('entities').id, dice.name()),
  ],
  mergeEntities: [
    3,
    (draft, dice) => {
      const source = dice.live('entities');
      const target = dice.live('entities', ({ variable }) => variable === source.variable);
      entities.mergeEntities(draft, [source.id], target.id);
    },
  ],
  removeUnused: [1, (draft) => entities.removeUnusedEntities(draft, draft.project.entities.keys())],
  colourEntity: [
    1,
    (draft, dice) => entities.colourEntities(draft, [dice.live('entities').id], dice.colour()),
  ],
  setParent: [
    2,
    (draft, dice) => {
      const child = dice.live('entities');
      draft.update('entities', child, {
        parent: dice.live('entities', ({ variable }) => variable === child.variable).id,
      });
    },
  ],
  setAttribute: [
    2,
    (draft, dice) => {
      const entity = dice.live('entities');
      const attribute = dice.live('attributes', ({ variable }) => variable === entity.variable);
      entities.setAttributeValue(draft, entity.id, attribute.id, dice.of([...NAMES, '']));
    },
  ],
  addAttribute: [
    1,
    (draft, dice) => types.addAttribute(draft, dice.live('entities').variable, dice.name()),
  ],
  renameAttribute: [
    1,
    (draft, dice) => types.renameAttribute(draft, dice.live('attributes').id, dice.name()),
  ],
  deleteAttribute: [1, (draft, dice) => types.deleteAttribute(draft, dice.live('attributes').id)],
  addVariable: [
    3,
    (draft, dice) =>
      types.addVariable(
        draft,
        dice.live('statementTypes').id,
        dice.name(),
        dice.of([...DATA_TYPES, 'short text', 'short text']),
      ),
  ],
  renameVariable: [
    1,
    (draft, dice) => types.renameVariable(draft, dice.live('variables').id, dice.name()),
  ],
  deleteVariable: [1, (draft, dice) => types.deleteVariable(draft, dice.live('variables').id)],
  addType: [
    1,
    (draft, dice) => {
      const { id } = types.addStatementType(draft, dice.name(), dice.colour());
      types.addVariable(draft, id, dice.name(), 'short text');
    },
  ],
  renameType: [
    1,
    (draft, dice) => types.renameStatementType(draft, dice.live('statementTypes').id, dice.name()),
  ],
  deleteType: [
    0.5,
    (draft, dice) => types.deleteStatementType(draft, dice.live('statementTypes').id),
  ],
  addCoder: [1, (draft, dice) => coders.addCoder(draft, dice.name())],
  renameCoder: [1, (draft, dice) => coders.renameCoder(draft, dice.live('coders').id, dice.name())],
  setPermission: [
    0.5,
    (draft, dice) => {
      const { id, permissions } = dice.live('coders', ({ number }) => number > 1);
      coders.setPermissions(draft, id, { editRegex: !permissions.editRegex });
    },
  ],
  setRight: [
    1,
    (draft, dice) => {
      const { id } = dice.live('coders');
      const other = dice.live('coders', (each) => each.id !== id);
      coders.setRight(draft, id, other.id, dice.of(RIGHTS), dice.random() < 0.3);
    },
  ],
  removeCoder: [
    1,
    (draft, dice) => {
      const { id } = dice.live('coders');
      const heir = dice.live('coders', (each) => each.id !== id);
      coders.removeCoder(draft, id, dice.random() < 0.5 ? heir.id : undefined);
    },
  ],
  addHighlighter: [
    0.5,
    (draft, dice) => draft.add('highlighters', { pattern: dice.name(), colour: dice.colour() }),
  ],
  deleteHighlighter: [
    0.5,
    (draft, dice) => draft.remove('highlighters', dice.live('highlighters')),
  ],
  saveNetwork: [
    0.5,
    (draft, dice) =>
      draft.add('networks', { name: dice.name(), options: { seed: dice.below(3) }, positions: {} }),
  ],
  editNetwork: [
    0.5,
    (draft, dice) =>
      draft.update('networks', dice.live('networks'), { options: { seed: dice.below(3) } }),
  ],
  nameEntity: [
    2,
    (draft, dice) => entities.renameEntity(draft, dice.live('entities').id, dice.word()),
  ],
  addTeamRecords: [
    1,
    (draft, dice) => addTeamRecords(draft, dice.live('statements'), dice.live('statements')),
  ],
  editMemo: [1, (draft, dice) => draft.update('memos', dice.live('memos'), { text: dice.word() })],
  editAssignment: [
    1,
    (draft, dice) =>
      draft.update(
        'assignments',
        dice.live('assignments'),
        dice.of([
          { brief: dice.word() },
          { due: dice.of([null, 1, 2]) },
          { returned: dice.below(9) },
        ]),
      ),
  ],
  deleteTeamRecord: [
    1,
    (draft, dice) => {
      const kind = dice.of(['memos', 'dismissals', 'assignments', 'decisions', 'rounds'] as const);
      draft.remove(kind, dice.live(kind));
    },
  ],
  deleteNetwork: [0.5, (draft, dice) => draft.remove('networks', dice.live('networks'))],
} satisfies Record<string, [weight: number, edit: RandomEdit]>;

export type EditName = keyof typeof EDITS;

export const WEIGHTED_EDITS = (Object.keys(EDITS) as EditName[]).flatMap((name) =>
  Array<EditName>(EDITS[name][0] * 2).fill(name),
);

/** What someone might do to one of our files in desktop DNA. */
export function desktopSql(dice: Dice) {
  const row = (table: string) =>
    `(SELECT ID FROM ${table} ORDER BY (ID * ${7 + dice.below(90)}) % 101 LIMIT 1)`;
  return dice.of([
    `UPDATE DOCUMENTS SET Source = '${dice.name()}' WHERE ID = ${row('DOCUMENTS')}`,
    `UPDATE DOCUMENTS SET Text = Text || ' ${dice.sentence()}' WHERE ID = ${row('DOCUMENTS')}`,
    `UPDATE DATABOOLEAN SET Value = 1 - Value WHERE ID = ${row('DATABOOLEAN')}`,
    `UPDATE OR IGNORE ENTITIES SET Value = '${dice.name()}' WHERE Value != '' AND ID = ${row('ENTITIES')}`,
    `DELETE FROM STATEMENTS WHERE ID = ${row('STATEMENTS')}`,
    `DELETE FROM DOCUMENTS WHERE ID = ${row('DOCUMENTS')}`,
    `DELETE FROM VARIABLES WHERE ID = ${row('VARIABLES')}`,
    `INSERT INTO STATEMENTS SELECT NULL, StatementTypeId, DocumentId, Start, Stop, Coder FROM STATEMENTS WHERE ID = ${row('STATEMENTS')}`,
  ]);
}
