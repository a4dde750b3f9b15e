import { coderName, valueInWords, variableName } from '$lib/analysis/agreement/describe';
import { differencesFromKey, figuresOf, type Difference } from '$lib/analysis/agreement/rounds';
import { entryOf } from '$lib/model/codebook/entries';
import { groupBy } from '$lib/model/collections';
import { comparedVariables } from '$lib/model/double-coding/matching';
import type { Project } from '$lib/model/project';
import { nameOf, textOf } from '$lib/model/queries';
import type { Id, Round, Statement, Variable } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { escapeXml } from '$lib/model/text/xml-text';
import { formatDate } from '$lib/model/time';
import { contextOf, coveringSpan } from '../context';
import { formatShare } from '../wording';

const CONTEXT = 150;
const STYLE = `
body { max-width: 46rem; margin: 2.5rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; } h3 { margin: 1.5rem 0 0; font-size: 1rem; } article { break-inside: avoid; }
blockquote { margin: 0.5rem 0; padding-inline-start: 0.75rem; border-inline-start: 2px solid #8b908f; color: #586060; font-family: Georgia, serif; }
mark { background: #e0f0ee; color: #1c2323; text-decoration: underline; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.25rem 0.5rem; border-bottom: 1px solid #dededa; text-align: start; vertical-align: top; }
th:first-child { width: 22%; } .differs td { background: #fdf3da; } small { display: block; color: #586060; }`;

/** A page for one trainee, with no script and nothing of any other trainee's work. */
export function feedbackPage(project: Project, round: Round, trainee: Id): string {
  const differences = differencesFromKey(project, round, trainee);
  const variables = comparedVariables(project, round.statementType);
  const figures = figuresOf(round)?.pairs.find(({ coders }) => coders.includes(trainee));
  const title = `${round.name}: ${coderName(project, trainee)}`;
  const shares = figures && [
    `Statements with a match: ${formatShare(figures.matched)}`,
    ...figures.values.map(
      ({ variable, same }) => `Same ${variableName(project, variable)}: ${formatShare(same)}`,
    ),
  ];
  const byDocument = groupBy(differences, (each) => statementsOf(each)[0].document);
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    tag('title', title),
    `<style>${STYLE}</style>`,
    tag('h1', title),
    tag(
      'p',
      `${nameOf(project)}, ${formatDate(round.date)}. Your coding differs from the key in ${counted(differences.length, 'place')}.`,
    ),
    `<ul>${shares?.map((line) => tag('li', line)).join('') ?? ''}</ul>`,
    ...[...byDocument].flatMap(([document, within]) => [
      tag('h2', project.documents.get(document)?.title || 'Untitled'),
      ...within.map((difference) => differenceHtml(project, difference, variables)),
    ]),
    '</html>\n',
  ].join('\n');
}

function differenceHtml(
  project: Project,
  difference: Difference,
  variables: readonly Variable[],
): string {
  const { key, trainee, differing } = difference;
  const statements = statementsOf(difference);
  const text = textOf(project, statements[0].document);
  const span = coveringSpan(statements);
  const { before, after } = contextOf(text, span, CONTEXT);
  const rows = variables.flatMap((variable) => {
    const differs = differing.some(({ id }) => id === variable.id);
    if (statements.every((each) => valueInWords(project, each, variable) === '')) return [];
    const cells = [trainee, key].map((statement) => {
      if (!statement) return tag('td', '–');
      const entity = project.entities.get(String(statement.values[variable.id]));
      const definition = differs && entity ? entryOf(project, entity).definition : '';
      const value = valueInWords(project, statement, variable) || '(empty)';
      return `<td dir="auto">${escapeXml(value)}${definition && tag('small', definition)}</td>`;
    });
    const name = tag('th', differs ? `${variable.name} (differs)` : variable.name);
    return `<tr${differs ? ' class="differs"' : ''}>${name}${cells.join('')}</tr>`;
  });
  return [
    '<article>',
    tag('h3', !key ? 'Not in the key' : !trainee ? 'You did not code this' : 'Different values'),
    `<blockquote dir="auto">${escapeXml(before)}<mark>${escapeXml(text.slice(span.start, span.stop))}</mark>${escapeXml(after)}</blockquote>`,
    `<table><tr><th></th><th>You</th><th>Key</th></tr>${rows.join('')}</table>`,
    '</article>',
  ].join('\n');
}

function statementsOf({ key, trainee }: Difference): Statement[] {
  return [key, trainee].filter((statement) => statement !== undefined);
}

function tag(name: string, text: string): string {
  return `<${name} dir="auto">${escapeXml(text)}</${name}>`;
}
