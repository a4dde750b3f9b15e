import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { namedStatementRows } from '$lib/formats/tables/statement-rows';
import { writeTable, type TableFormat } from '$lib/formats/tables/write-table';
import { findDate, resolveDate } from '$lib/formats/text/dates';
import { checkHealth, type HealthReport } from '$lib/model/health/report';
import { allStatements } from '$lib/model/project';
import type { Id } from '$lib/model/records';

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
    const byId = new Map(allStatements(project).map((statement) => [statement.id, statement]));
    const rows = namedStatementRows(
      project,
      ids.flatMap((id) => byId.get(id) ?? []),
    );
    return writeTable({ name: 'Statements', rows }, format);
  },
};
export type WorkbenchApi = typeof api;

expose(api);
