import { groupBy } from '$lib/model/collections';
import type { Project } from '$lib/model/project';
import { attributesOf, entitiesOf, inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Id, Statement, StatementType, Value, Variable } from '$lib/model/records';
import { formatAnswer, valueOf } from '$lib/model/values';
import { describeAttributes, describeVariable } from './conventions';
import { element, guid, textElement, valueGuid, type Attributes } from './markup';

export function typeCode(
  project: Project,
  type: StatementType,
  statements: readonly Statement[],
): string {
  return code(
    { guid: guid('type', type.id), name: type.label, isCodable: true, color: type.colour },
    'Statement type',
    variablesOf(project, type.id).map((variable) => variableCode(project, variable, statements)),
  );
}

function variableCode(
  project: Project,
  variable: Variable,
  statements: readonly Statement[],
): string {
  const { id, name, dataType } = variable;
  const attributes = attributesOf(project, id);
  const children = groupBy(inNumberOrder(entitiesOf(project, id)), ({ parent }) =>
    project.entities.get(parent ?? '')?.variable === id ? parent : null,
  );
  const entityCodes = (parent: Id | null): string[] =>
    (children.get(parent) ?? []).map((entity) =>
      code(
        {
          guid: valueGuid(variable, entity.id),
          name: entity.value,
          isCodable: true,
          color: entity.colour,
        },
        describeAttributes(
          attributes.flatMap(({ id, name }) =>
            entity.attributes[id] ? [[name, entity.attributes[id]] as const] : [],
          ),
        ),
        entityCodes(entity.id),
      ),
    );
  const levelCodes = levelsOf(variable, statements).map((level) =>
    code({ guid: valueGuid(variable, level), name: formatAnswer(level), isCodable: true }),
  );
  const description = describeVariable(
    dataType,
    attributes.map((each) => each.name),
  );
  return code({ guid: guid('variable', id), name, isCodable: false }, description, [
    ...entityCodes(null),
    ...levelCodes,
  ]);
}

function levelsOf(variable: Variable, statements: readonly Statement[]): Value[] {
  if (variable.dataType !== 'integer') return variable.dataType === 'boolean' ? [true, false] : [];
  const ofType = statements.filter(({ statementType }) => statementType === variable.statementType);
  return [...new Set(ofType.map((each) => Number(valueOf(each, variable))))].sort((a, b) => a - b);
}

function code(attributes: Attributes, description = '', children: readonly string[] = []): string {
  return `\n${element('Code', attributes, [textElement('Description', description), ...children])}`;
}
