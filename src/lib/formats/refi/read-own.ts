import { BLACK } from '$lib/model/colours';
import type { Draft } from '$lib/model/changes/draft';
import { ensureEntity } from '$lib/model/edits/entities';
import { addStatement } from '$lib/model/edits/statements';
import type { Id, Value, Variable } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import type { Repairs } from '../dna/read/repairs';
import { childrenNamed, type XmlElement } from '../xml';
import { attributesIn, hasOwnOrigin, statementNumberIn, variableIn } from './conventions';
import { areRowNumbers, type CoderOf } from './documents';
import { colourIn, descriptionOf, guidIn, listed, nameIn, targetsOf, topCodes } from './elements';
import type { TextSource, TextReader } from './sources';

interface Codebook {
  /** By GUID. */
  readonly types: Map<string, Id>;
  readonly values: Map<string, { readonly variable: Variable; readonly value: Value }>;
  readonly longTexts: Variable[];
}

/** Whether the file is as we wrote it. Another program that saves it puts its own name there. */
export function isOwnFile(root: XmlElement): boolean {
  const variables = topCodes(root).flatMap((type) => childrenNamed(type, 'Code'));
  return (
    hasOwnOrigin(root) &&
    variables.every((variable) => variableIn(descriptionOf(variable)).dataType)
  );
}

export function addOwnStatements(
  draft: Draft,
  file: {
    readonly root: XmlElement;
    readonly sources: readonly TextSource[];
    readonly readText: TextReader;
  },
  places: { readonly documents: readonly Id[]; readonly coderOf: CoderOf },
  repairs: Repairs,
): void {
  const { types, values, longTexts } = addCodebook(draft, file.root);
  const notes = new Map(listed(file.root, 'Note').map((note) => [guidIn(note), note]));
  const selections = file.sources.flatMap((source, at) =>
    source.selections.map((selection) => ({ ...selection, document: places.documents[at] })),
  );
  const numbered = areRowNumbers(
    selections.map(({ element }) => statementNumberIn(nameIn(element))),
  );
  let untyped = 0;
  for (const { element, ...place } of selections) {
    const codes = childrenNamed(element, 'Coding').flatMap((coding) =>
      targetsOf(coding, 'CodeRef'),
    );
    const [statementType] = codes.flatMap((code) => types.get(code) ?? []);
    if (statementType === undefined) {
      untyped += 1;
      continue;
    }
    const written = targetsOf(element, 'NoteRef')
      .flatMap((guid) => notes.get(guid) ?? [])
      .flatMap((note) =>
        longTexts
          .filter(({ name }) => name === nameIn(note))
          .map((variable) => ({ variable, value: file.readText(note)?.text ?? '' })),
      );
    const answers = [...codes.flatMap((code) => values.get(code) ?? []), ...written]
      .filter(({ variable }) => variable.statementType === statementType)
      .map(({ variable, value }) => [variable.id, value]);
    const coder = places.coderOf(guidIn(element, 'creatingUser'));
    const added = addStatement(draft, {
      ...place,
      statementType,
      coder,
      answers: Object.fromEntries(answers),
    });
    if (numbered) draft.put('statements', { ...added, number: statementNumberIn(nameIn(element)) });
  }
  if (untyped > 0)
    repairs.add('types', `Left out: ${counted(untyped, 'passage')} without a statement type.`);
}

function addCodebook(draft: Draft, root: XmlElement): Codebook {
  const codebook: Codebook = { types: new Map(), values: new Map(), longTexts: [] };
  for (const code of topCodes(root)) {
    const type = draft.add('statementTypes', {
      label: nameIn(code),
      colour: colourIn(code) ?? BLACK,
    });
    codebook.types.set(guidIn(code), type.id);
    for (const child of childrenNamed(code, 'Code'))
      addVariableCode(draft, type.id, child, codebook);
  }
  return codebook;
}

function addVariableCode(
  draft: Draft,
  statementType: Id,
  code: XmlElement,
  codebook: Codebook,
): void {
  const { dataType = 'short text', attributes: names } = variableIn(descriptionOf(code));
  const variable = draft.add('variables', { statementType, name: nameIn(code), dataType });
  if (dataType === 'long text') codebook.longTexts.push(variable);
  const attributeIds = new Map(
    names.map((name) => [name, draft.add('attributes', { variable: variable.id, name }).id]),
  );
  const addValues = (above: XmlElement, parent: Id | null): void => {
    for (const child of childrenNamed(above, 'Code')) {
      const name = nameIn(child);
      const value =
        dataType === 'boolean' ? name === 'yes' : dataType === 'integer' ? Number(name) : name;
      codebook.values.set(guidIn(child), { variable, value });
      if (dataType !== 'short text') continue;
      const attributes = attributesIn(descriptionOf(child), names).map(([key, text]) => [
        attributeIds.get(key),
        text,
      ]);
      const entity =
        draft.entityNamed(variable.id, name) ??
        draft.update('entities', ensureEntity(draft, variable.id, name), {
          colour: colourIn(child) ?? BLACK,
          parent,
          attributes: Object.fromEntries(attributes),
        });
      addValues(child, entity.id);
    }
  };
  addValues(code, null);
}
