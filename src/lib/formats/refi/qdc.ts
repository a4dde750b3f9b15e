/** REFI-QDA codebooks: the tree of codes from a project, in a file of its own. */
import { ENTRY_ATTRIBUTES } from '$lib/model/codebook/entries';
import { allStatements, type Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import { checkCount, LIMITS } from '../limits';
import { filledRows, type Table } from '../tables/table';
import { childrenNamed, type XmlElement } from '../xml';
import { readCodes } from './codes';
import { attributesIn, ORIGIN, variableIn } from './conventions';
import { colourIn, descriptionOf, nameIn, topCodes } from './elements';
import { meaningsOf, proposedMapping } from './mapping';
import { attributesXml, list } from './markup';
import { isOwnFile } from './read-own';
import { typeCode } from './write-codebook';

interface Entry {
  readonly statementType: string;
  readonly variable: string;
  readonly name: string;
  readonly colour?: string;
  readonly parent?: string;
  readonly attributes: ReadonlyMap<string, string>;
}

const NAMESPACE = 'urn:QDA-XML:codebook:1.0';

export function writeQdc(project: Project): string {
  const statements = allStatements(project);
  const codes = list(['Codes'], inNumberOrder(project.statementTypes.values()), (type) =>
    typeCode(project, type, statements),
  );
  const root = attributesXml({ xmlns: NAMESPACE, origin: ORIGIN });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<CodeBook${root}>\n${[...codes].join('')}</CodeBook>\n`;
}

/** A codebook as a table of entities, which is then previewed and imported like any other. */
export function codebookTable(root: XmlElement): Table {
  const entries = isOwnFile(root) ? ownEntries(root) : foreignEntries(root);
  checkCount(entries.length, LIMITS.tableRows, 'codes');
  const names = [...new Set(entries.flatMap(({ attributes }) => [...attributes.keys()]))];
  checkCount(names.length, LIMITS.tableColumns, 'attributes');
  const rows = entries.map(({ statementType, variable, name, colour, parent, attributes }) => [
    statementType,
    variable,
    name,
    colour ?? '',
    parent ?? '',
    ...names.map((each) => attributes.get(each) ?? ''),
  ]);
  const header = ['statement type', 'variable', 'value', 'colour', 'parent', ...names];
  return { isPartial: true, rows: rows.length > 0 ? filledRows([header, ...rows]) : [] };
}

function ownEntries(root: XmlElement): Entry[] {
  return topCodes(root).flatMap((type) =>
    childrenNamed(type, 'Code').flatMap((variable) => {
      const { dataType, attributes } = variableIn(descriptionOf(variable));
      const below = (above: XmlElement, parent?: string): Entry[] =>
        childrenNamed(above, 'Code').flatMap((code) => [
          {
            statementType: nameIn(type),
            variable: nameIn(variable),
            name: nameIn(code),
            colour: colourIn(code),
            parent,
            attributes: new Map(attributesIn(descriptionOf(code), attributes)),
          },
          ...below(code, nameIn(code)),
        ]);
      return dataType === 'short text' ? below(variable) : [];
    }),
  );
}

/** Every code is a concept, except in groups with names such as Actors or Stance. */
function foreignEntries(root: XmlElement): Entry[] {
  const codes = readCodes(root);
  const mapping = proposedMapping(codes);
  const meanings = meaningsOf(codes, mapping);
  const paths = new Set(codes.map(({ path }) => path));
  const isEntity = (at: number): boolean =>
    ['concept', 'organization', 'person'].includes(meanings[at].role) &&
    !mapping.has(codes[at].path);
  return codes.flatMap(({ parent, groups, colour, description }, at) => {
    if (!isEntity(at)) return [];
    const { role, label } = meanings[at];
    const isNested = parent !== undefined && isEntity(parent) && meanings[parent].role === role;
    // ATLAS.ti groups its codes in sets, which become parents here.
    const set = groups.find((group) => !paths.has(group) && !mapping.has(group) && group !== label);
    return {
      statementType: '',
      variable: role,
      name: label,
      colour,
      parent: isNested ? meanings[parent].label : set,
      attributes: new Map([[ENTRY_ATTRIBUTES.definition, description.trim()]]),
    };
  });
}
