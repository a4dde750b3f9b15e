import type { Table } from '$lib/figures/exhibits/exhibit';
import { tableCsv } from '$lib/formats/tables/write-csv';
import { safeFileName } from '$lib/formats/file-names';
import { download } from '../kit/download';

export function saveTable(table: Table, name: string): void {
  void download(tableCsv(table), safeFileName(name, 'csv'), 'text/csv');
}
