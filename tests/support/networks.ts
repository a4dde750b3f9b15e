import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addCoder } from '../../src/lib/model/edits/coders';
import { addDocument } from '../../src/lib/model/edits/documents';
import { ensureEntity, setAttributeValue } from '../../src/lib/model/edits/entities';
import { addStatement } from '../../src/lib/model/edits/statements';
import { addVariable } from '../../src/lib/model/edits/types';
import { newProject } from '../../src/lib/model/new-project';
import { attributesOf } from '../../src/lib/model/queries';
import { formatDateTime, parseDateTime } from '../../src/lib/model/time';
import type { Network } from '../../src/lib/network/results';
import type { PlainNetwork } from './naive-network';
import { answersFor, variableNamed } from './projects';

export interface Said {
  organization?: string;
  person?: string;
  concept?: string;
  agreement?: boolean;
  intensity?: number;
  frame?: string;
  /** Statements with the same date and source share a document. */
  date?: string;
  source?: string;
  coder?: 'Coder A' | 'Coder B';
}

const EMPTY = applyEdit(newProject('Invented'), (draft) => {
  const { statementType } = variableNamed(draft.project, 'concept');
  addVariable(draft, statementType, 'intensity', 'integer');
  addVariable(draft, statementType, 'frame', 'short text');
});

/** An invented debate, with statements numbered as given. `types` sets organizations' attribute Type. */
export function debateOf(statements: readonly Said[], types: Record<string, string> = {}) {
  return applyEdit(EMPTY, (draft) => {
    const { statementType, id: organization } = variableNamed(EMPTY, 'organization');
    const coders = {
      'Coder A': addCoder(draft, 'Coder A').id,
      'Coder B': addCoder(draft, 'Coder B').id,
    };
    const documents = new Map<string, string>();
    for (const { date = '2020-01-01', source = '', coder = 'Coder A', ...answers } of statements) {
      const title = `${source} ${date}`.trim();
      if (!documents.has(title))
        documents.set(
          title,
          addDocument(draft, {
            title,
            source,
            date: parseDateTime(date)!,
            text: 'Something was said.',
          }).id,
        );
      addStatement(draft, {
        document: documents.get(title)!,
        statementType,
        start: 0,
        stop: 19,
        coder: coders[coder],
        answers: answersFor(EMPTY, answers),
      });
    }
    for (const [name, type] of Object.entries(types))
      setAttributeValue(
        draft,
        ensureEntity(draft, organization, name).id,
        attributesOf(EMPTY, organization)[0].id,
        type,
      );
  });
}

export function plainNetwork({ time, rows, columns, values }: Network): PlainNetwork {
  const width = columns.labels.length;
  return {
    ...(time !== undefined && { time: formatDateTime(time) }),
    rows: [...rows.labels],
    columns: [...columns.labels],
    values: rows.labels.map((_, row) => [...values.subarray(row * width, (row + 1) * width)]),
  };
}

/** Where two lists of networks differ: labels exactly, values by more than 1e-9 relative. */
export function differences(actual: readonly PlainNetwork[], expected: readonly PlainNetwork[]) {
  if (actual.length !== expected.length)
    return [`${actual.length} networks, not ${expected.length}`];
  return expected.flatMap((wanted, slice) => {
    const found = actual[slice];
    const [frame, wantedFrame] = [found, wanted].map(({ time, rows, columns }) =>
      JSON.stringify([time, rows, columns]),
    );
    if (frame !== wantedFrame) return `${frame}, not ${wantedFrame}`;
    return wanted.values.flatMap((row, i) =>
      row.flatMap((value, j) => {
        // Expected values are rounded to twelve decimals.
        const isClose = Math.abs(found.values[i][j] - value) <= 1e-9 * Math.abs(value) + 1e-12;
        return isClose
          ? []
          : `network ${slice}, cell ${i}, ${j}: ${found.values[i][j]}, not ${value}`;
      }),
    );
  });
}
