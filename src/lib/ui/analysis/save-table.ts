import { tableCsv, type Table } from '$lib/formats/exhibits/exhibit';
import { safeFileName } from '$lib/formats/file-names';
import { download } from '../kit/download';

export function saveTable(table: Table, name: string): void {
  download(tableCsv(table), safeFileName(name, 'csv'), 'text/csv');
}
