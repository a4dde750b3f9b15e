import { allStatements, statementsIn, type Project } from '$lib/model/project';
import { inNumberOrder, nameOf, quoteOf, textOf, variablesOf } from '$lib/model/queries';
import type { DocumentRecord, Id, Span, Statement, Variable } from '$lib/model/records';
import { formatDateTime } from '$lib/model/time';
import { valueOf } from '$lib/model/values';
import { excerpt } from '$lib/model/text/words';
import { batched, zipStream, type ZipFile } from '../zip-stream';
import { DOCUMENT_VARIABLES, NAMESPACE, ORIGIN, selectionName } from './conventions';
import { attributesXml, element, guid, list, textElement, valueGuid } from './markup';
import { codePointCounter } from './offsets';
import { typeCode } from './write-codebook';

const BOM = '\ufeff';
const NAME_LENGTH = 60;

/** The project as a REFI-QDA exchange file. */
export async function writeQdpx(project: Project): Promise<Uint8Array<ArrayBuffer>> {
  const texts = inNumberOrder(project.documents.values()).map(({ id }): ZipFile => {
    const text = textOf(project, id);
    // Readers take one mark off, and a mark that is part of the text counts in its offsets.
    return {
      name: `sources/${guid('text', id)}.txt`,
      chunks: [text.startsWith(BOM) ? BOM + text : text],
    };
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for await (const chunk of zipStream([
    { name: 'project.qde', chunks: batched(projectXml(project)) },
    ...texts,
  ]))
    chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function* projectXml(project: Project): Generator<string> {
  const variables = new Map(
    inNumberOrder(project.statementTypes.values()).map(({ id }) => [id, variablesOf(project, id)]),
  );
  const statements = allStatements(project);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `<Project${attributesXml({ xmlns: NAMESPACE, name: nameOf(project), origin: ORIGIN })}>\n`;
  yield* list(['Users'], inNumberOrder(project.coders.values()), ({ id, name, number }) =>
    element('User', { guid: guid('coder', id), name, id: number }),
  );
  yield* list(['CodeBook', 'Codes'], inNumberOrder(project.statementTypes.values()), (type) =>
    typeCode(project, type, statements),
  );
  yield* list(['Variables'], Object.entries(DOCUMENT_VARIABLES), ([field, { name, type }]) =>
    element('Variable', { guid: guid('field', field), name, typeOfVariable: type }),
  );
  yield* list(['Sources'], inNumberOrder(project.documents.values()), (record) =>
    sourceXml(project, record, variables),
  );
  const notes = statements.flatMap((statement) => notesOf(statement, variables));
  yield* list(['Notes'], notes, ({ text, ...attributes }) =>
    element('Note', attributes, [textElement('PlainTextContent', text)]),
  );
  yield '</Project>\n';
}

function sourceXml(
  project: Project,
  record: DocumentRecord,
  variables: ReadonlyMap<Id, readonly Variable[]>,
): string {
  const values = Object.entries(DOCUMENT_VARIABLES).flatMap(([key, { type }]) => {
    const field = key as keyof typeof DOCUMENT_VARIABLES;
    const value = field === 'date' ? formatDateTime(record.date) : String(record[field]);
    const reference = element('VariableRef', { targetGUID: guid('field', field) });
    return value && element('VariableValue', {}, [reference, textElement(`${type}Value`, value)]);
  });
  const inCodePoints = codePointCounter(textOf(project, record.id));
  const selections = statementsIn(project, record.id).map((statement) =>
    selectionXml(project, statement, variables, inCodePoints),
  );
  const attributes = {
    guid: guid('document', record.id),
    name: record.title,
    plainTextPath: `internal://${guid('text', record.id)}.txt`,
    creatingUser: guid('coder', record.coder),
  };
  return element('TextSource', attributes, [
    textElement('Description', record.notes),
    ...selections,
    ...values,
  ]);
}

function selectionXml(
  project: Project,
  statement: Statement,
  variables: ReadonlyMap<Id, readonly Variable[]>,
  inCodePoints: (span: Span) => Span,
): string {
  const creatingUser = guid('coder', statement.coder);
  const codes = (variables.get(statement.statementType) ?? []).flatMap((variable) => {
    const value = valueOf(statement, variable);
    return variable.dataType === 'long text' || value === '' ? [] : valueGuid(variable, value);
  });
  const codings = [guid('type', statement.statementType), ...codes].map((targetGUID) =>
    element('Coding', { guid: guid('coding', statement.id, targetGUID), creatingUser }, [
      element('CodeRef', { targetGUID }),
    ]),
  );
  const notes = notesOf(statement, variables).map((note) =>
    element('NoteRef', { targetGUID: note.guid }),
  );
  const { start, stop } = inCodePoints(statement);
  const attributes = {
    guid: guid('statement', statement.id),
    name: selectionName(statement.number, excerpt(quoteOf(project, statement), NAME_LENGTH)),
    startPosition: start,
    endPosition: stop,
    creatingUser,
  };
  return `\n${element('PlainTextSelection', attributes, [...codings, ...notes])}`;
}

function notesOf(
  statement: Statement,
  variables: ReadonlyMap<Id, readonly Variable[]>,
): { guid: string; name: string; text: string }[] {
  return (variables.get(statement.statementType) ?? []).flatMap(({ id, name, dataType }) =>
    dataType === 'long text' && statement.values[id]
      ? { guid: guid('note', statement.id, id), name, text: String(statement.values[id]) }
      : [],
  );
}
