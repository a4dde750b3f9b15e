import { VIEWS, type Answer } from '$lib/analysis/views/findings';
import { coalitionName } from '$lib/analysis/debate/coalitions';
import { counted, formatCount } from '$lib/model/text/words';
import { compactOptions } from '$lib/network/options/options';
import { PRINT_WIDTH } from '../charts/svg-chart';
import { PRINT_THEME } from '../network/theme';
import type { Measure } from '../network/labels';
import { escapeXml } from '$lib/model/text/xml-text';
import { positionInWords } from './coalitions';
import { chartOf, formatCell, type Exhibit, type Table } from './exhibit';
import { exhibitsOf } from './exhibits';
import { methodsOf, referencesIn } from './methods';
import { choiceOf, SETTING_NAMES } from './settings';
import { stabilityInWords } from './stability';

export interface ReportContent {
  readonly project: string;
  /** `2020-06-01`. */
  readonly date: string;
  /** One for each view, all with the same filters and settings. */
  readonly answers: readonly Answer[];
  /** How the network was made, as a paragraph. */
  readonly methods: string;
  /** As SVG. */
  readonly network?: string;
}

interface Section {
  readonly id: string;
  readonly title: string;
  readonly html: string;
}

/** Keeps the file small enough to mail. */
const MOST_ROWS = 500;
const MOST_ROWS_UNFOLDED = 40;

const STYLE = `
body { max-width: ${PRINT_WIDTH}px; margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: break-word;
  background: ${PRINT_THEME.background}; color: ${PRINT_THEME.text}; font: 15px/1.5 system-ui, sans-serif; }
h1 { margin-bottom: 0; font-size: 1.6rem; }
h2 { margin: 3rem 0 0; font-size: 1.3rem; }
h3 { margin: 1.75rem 0 0; font-size: 1.1rem; }
h4 { margin: 1.25rem 0 0; font-size: 1rem; }
h2, h3, h4, h3 + p { break-after: avoid; }
p, ul { margin: 0.4rem 0; }
a { color: ${PRINT_THEME.agreement}; }
nav { columns: 2 16rem; margin-top: 1rem; }
nav a { display: block; }
.muted, summary, th { color: ${PRINT_THEME.muted}; }
figure { margin: 0.75rem 0; break-inside: avoid; }
svg { max-width: 100%; height: auto; }
summary { cursor: pointer; }
table { width: 100%; margin: 0.5rem 0; border-collapse: collapse; font-size: 0.87rem; }
th, td { padding: 0.25rem 0.5rem; border-bottom: 1px solid #dededa; text-align: left; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
pre { white-space: pre-wrap; }
@media print { nav, details:not([open]) { display: none; } svg { max-height: 85vh; } }`;

/** One page with no script, which loads nothing from anywhere. */
export function reportHtml(content: ReportContent, measure: Measure): string {
  const sections = [
    ...content.answers.flatMap((answer) => [
      ...(answer.view === 'coalitions' ? networkSection(content) : []),
      {
        id: answer.view,
        title: VIEWS[answer.view].question,
        html: exhibitsOf(answer)
          .map((exhibit) => {
            const description = exhibit.id === 'members' ? coalitionsHtml(answer) : '';
            return `<h3>${escapeXml(exhibit.title)}</h3>\n${exhibitHtml(exhibit, measure, description)}`;
          })
          .join('\n'),
      },
    ]),
    optionsSection(content),
  ];
  const { summary, actors, concepts } = content.answers[0].scope;
  const size = `${counted(summary.counts.kept, 'statement')} by ${counted(actors, 'actor')} on ${counted(concepts, 'concept')}`;
  const title = escapeXml(content.project);
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1 dir="auto">${title}</h1>
<p class="muted">Discourse network analysis of ${size}.<br>Made with DNA Field on ${escapeXml(content.date)}.</p>
<nav>${sections.map(({ id, title }) => `<a href="#${id}">${escapeXml(title)}</a>`).join('')}</nav>
${sections.map(({ id, title, html }) => `<h2 id="${id}">${escapeXml(title)}</h2>\n${html}`).join('\n')}
</body>
</html>
`;
}

function paragraph(text: string | undefined, look?: 'muted'): string {
  return text ? `<p${look ? ` class="${look}"` : ''}>${escapeXml(text)}</p>` : '';
}

function exhibitHtml(exhibit: Exhibit, measure: Measure, description: string): string {
  const { reading, whyEmpty, finding, warning, table } = exhibit;
  if (whyEmpty) return paragraph(whyEmpty, 'muted');
  const chart = chartOf(exhibit, { theme: PRINT_THEME, measure, width: PRINT_WIDTH });
  const body = chart ? `<figure>${chart.svg}</figure>` : description;
  const isOpen = !body && table && table.rows.length <= MOST_ROWS_UNFOLDED;
  return [
    paragraph(reading, 'muted'),
    paragraph(finding),
    paragraph(warning),
    body,
    table &&
      `<details${isOpen ? ' open' : ''}><summary>Table</summary>${tableHtml(table)}</details>`,
  ].join('\n');
}

function tableHtml({ columns, rows }: Table): string {
  const line = (tag: string, texts: readonly string[]): string => {
    const cells = texts.map((text, at) => {
      const look = columns[at].digits === undefined ? 'dir="auto"' : 'class="number"';
      return `<${tag} ${look}>${escapeXml(text)}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  };
  const head = line(
    'th',
    columns.map(({ label }) => label),
  );
  const body = rows.slice(0, MOST_ROWS).map(({ cells }) =>
    line(
      'td',
      cells.map((cell, at) => formatCell(cell, columns[at])),
    ),
  );
  const cut = `The first ${MOST_ROWS} of ${formatCount(rows.length)} rows. DNA Field saves them all as CSV.`;
  const note = rows.length > MOST_ROWS ? paragraph(cut, 'muted') : '';
  return `<table><thead>${head}</thead><tbody>${body.join('\n')}</tbody></table>${note}`;
}

function coalitionsHtml(answer: Answer): string {
  if (answer.view !== 'coalitions' || typeof answer.found === 'string') return '';
  const { coalitions, alone, actors } = answer.found;
  const nameHtml = new Map(
    actors.map(({ name, stability }) => {
      const firmness =
        stability === undefined
          ? ''
          : ` <span class="muted">(${stabilityInWords(stability)})</span>`;
      return [name, `<bdi>${escapeXml(name)}</bdi>${firmness}`];
    }),
  );
  const names = (members: readonly string[]): string =>
    `<p>${members.map((name) => nameHtml.get(name)).join(' · ')}</p>`;
  const described = coalitions.map(({ members, distinctive }, place) => {
    const items = distinctive.map((position) => {
      const count = positionInWords(position, members.length, answer.scope.hasSides);
      return `<li><bdi>${escapeXml(position.concept)}</bdi> <span class="muted">(${count})</span></li>`;
    });
    const head = `${coalitionName(place)}: ${counted(members.length, 'member')}`;
    return `<h4>${head}</h4>${names(members)}<ul>${items.join('')}</ul>`;
  });
  return described.join('\n') + (alone.length > 0 ? `<h4>In no coalition</h4>${names(alone)}` : '');
}

function networkSection({ network }: ReportContent): Section[] {
  if (!network) return [];
  const reading =
    'Actors who agree are tied and lie close together; colours mark the coalitions, and paler nodes belong less firmly.';
  const html = `${paragraph(reading, 'muted')}<figure>${network}</figure>`;
  return [{ id: 'network', title: 'Who agrees with whom', html }];
}

function optionsSection({ answers, methods }: ReportContent): Section {
  const [{ scope, settings }] = answers;
  const analysed = methodsOf(answers);
  const rows = SETTING_NAMES.map((name) => ({
    cells: [choiceOf(name).label, choiceOf(name).nameOf(settings[name])],
  }));
  const { statementType, variable1, variable2, qualifier } = scope.filters;
  const filters = {
    statementType,
    variable1,
    variable2,
    qualifier,
    ...compactOptions(scope.filters),
  };
  const html = [
    paragraph(methods),
    paragraph(analysed),
    ...referencesIn(analysed).map((reference) => paragraph(reference, 'muted')),
    tableHtml({ columns: [{ label: 'Option' }, { label: 'Choice' }], rows }),
    paragraph('The filters, as a file for “dna-field coalitions --options”:', 'muted'),
    `<pre>${JSON.stringify(filters, null, 2).split('\n').map(escapeXml).join('\n')}</pre>`,
  ];
  return { id: 'options', title: 'Methods and options', html: html.join('\n') };
}
