import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { codebookReport, type CodebookOptions } from '$lib/formats/reports/codebook';
import { passagesReport, type PassagesOptions } from '$lib/formats/reports/passages';
import type { Report, ReportFormat } from '$lib/formats/reports/report';
import { writeHtml } from '$lib/formats/reports/write-html';
import { namedStatementRows } from '$lib/formats/tables/statement-rows';
import { writeTable, type TableFormat } from '$lib/formats/tables/write-table';
import { findDate, resolveDate } from '$lib/formats/text/dates';
import { checkHealth, type HealthReport } from '$lib/model/health/report';
import { allStatements, type Project } from '$lib/model/project';
import type { Id, Statement } from '$lib/model/records';

const reader = new ProjectReader(new Database());

const api = {
  async checkHealth(viewpoint: Viewpoint): Promise<HealthReport> {
    return checkHealth(await reader.read(viewpoint), (title) => {
      const written = findDate(title);
      return written && resolveDate(written);
    });
  },

  async exportStatements(
    viewpoint: Viewpoint,
    ids: readonly Id[],
    format: TableFormat,
  ): Promise<Blob> {
    const project = await reader.read(viewpoint);
    const rows = namedStatementRows(project, statementsWithIds(project, ids));
    return writeTable({ name: 'Statements', rows }, format);
  },

  async reportPassages(
    viewpoint: Viewpoint,
    ids: readonly Id[],
    options: PassagesOptions,
    format: ReportFormat,
  ): Promise<Blob> {
    const project = await reader.read(viewpoint);
    return writeReport(passagesReport(project, statementsWithIds(project, ids), options), format);
  },

  async reportCodebook(
    viewpoint: Viewpoint,
    options: CodebookOptions,
    format: ReportFormat,
  ): Promise<Blob> {
    return writeReport(codebookReport(await reader.read(viewpoint), options), format);
  },
};
export type CodebookApi = typeof api;

function statementsWithIds(project: Project, ids: readonly Id[]): Statement[] {
  const byId = new Map(allStatements(project).map((statement) => [statement.id, statement]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

async function writeReport(report: Report, format: ReportFormat): Promise<Blob> {
  if (format === 'html') return new Blob([writeHtml(report)], { type: 'text/html' });
  // The Word library is large, and the health check should not wait for it.
  const { writeDocx } = await import('$lib/formats/reports/write-docx');
  return writeDocx(report);
}

expose(api);
