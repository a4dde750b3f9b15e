import { countBy } from '$lib/model/collections';
import type { Draft } from '$lib/model/changes/draft';
import { addDocument } from '$lib/model/edits/documents';
import { UserError } from '$lib/model/errors';
import { canonicalText } from '$lib/model/stamps/fields';
import { statementsIn, type Project } from '$lib/model/project';
import { inNumberOrder, nameOf, textOf } from '$lib/model/queries';
import type { Coder, DocumentRecord, Fields, Id } from '$lib/model/records';
import { CodebookImport, freeName } from './bring-in-codebook';
import { LEAVE_OUT, neededBy, NEW, type Mapping, type ImportScope } from './mapping';

/**
 * Copies what was chosen from an unrelated project. It arrives as new records, like any import. A
 * document whose title and text are here already gets only the statements that it lacks.
 */
export function bringIn(draft: Draft, other: Project, scope: ImportScope, mapping: Mapping): void {
  const needed = neededBy(other, scope);
  const coders = new Map(
    needed.coders.map((each) => [each.id, coderFor(draft, other, each, mapping)]),
  );
  const codebook = new CodebookImport(draft, other, mapping, needed.types);
  if (scope.wholeCodebook) codebook.bringAll();

  const here = new Map(
    [...draft.project.documents.values()].map(({ id, title }) => [
      `${title}\n${textOf(draft.project, id)}`,
      id,
    ]),
  );
  const chosen = inNumberOrder(scope.documents.flatMap((id) => other.documents.get(id) ?? []));
  for (const source of chosen) {
    const text = textOf(other, source.id);
    if (other.texts.get(source.id)?.omitted) {
      throw new UserError(
        'The file leaves out its texts. Nothing was changed. Ask for it with them.',
      );
    }
    const known = here.get(`${source.title}\n${text}`);
    const id = known ?? addCopy(draft, source, text, coders.get(source.coder));
    const present = countBy(statementsIn(draft.project, id), contentOf);

    for (const each of scope.withStatements ? statementsIn(other, source.id) : []) {
      if (mapping.types[each.statementType] === LEAVE_OUT) continue;
      const fields = {
        ...codebook.translate(each),
        document: id,
        coder: coders.get(each.coder) as Id,
        start: each.start,
        stop: each.stop,
      };
      const equal = present.get(contentOf(fields)) ?? 0;
      if (equal > 0) present.set(contentOf(fields), equal - 1);
      else draft.add('statements', fields);
    }
  }
}

function addCopy(draft: Draft, source: DocumentRecord, text: string, coder: Id | undefined): Id {
  const { turns, recognised } = source;
  const added = addDocument(draft, { ...source, text, coder });
  return draft.update('documents', added, {
    ...(turns && { turns }),
    ...(recognised && { recognised }),
  }).id;
}

function contentOf({ statementType, coder, start, stop, values }: Fields<'statements'>): string {
  return canonicalText([statementType, coder, start, stop, values]);
}

function coderFor(draft: Draft, other: Project, coder: Coder, mapping: Mapping): Id {
  const target = mapping.coders[coder.id];
  if (target === undefined) {
    throw new UserError(
      `Both projects have a coder “${coder.name}”. Say whether they are one person. Nothing was changed.`,
    );
  }
  if (target !== NEW) return target;
  const { colour, password, permissions, display } = coder;
  const taken = draft.all('coders').map(({ name }) => name);
  const wanted = taken.includes(coder.name) ? `${coder.name} (${nameOf(other)})` : coder.name;
  const name = freeName(wanted, taken);
  return draft.add('coders', { name, colour, password, permissions, display, restrictions: {} }).id;
}
