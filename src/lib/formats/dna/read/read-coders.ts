import { coderFields, DEFAULT_DISPLAY } from '$lib/model/edits/coders';
import { PERMISSIONS, RIGHTS, type Permission } from '$lib/model/records';
import type { RowCursor } from './row-cursor';
import type { Row, Rows } from '../rows';
import { PERMISSION_COLUMNS, RGB } from '../schema';
import { STAND_IN_HASH } from '../stand-in-password';
import type { TableReader } from './table-reader';

const PASSWORD_HASH = /^[A-Za-z0-9+/]{64}$/;
const DISPLAY_COLUMNS = [
  'Refresh',
  'FontSize',
  'PopupWidth',
  'ColorByCoder',
  'PopupDecoration',
  'PopupAutoComplete',
];

export function coderRow(number: number, name: string, colour: string): Row<'coders'> {
  return { id: String(number), number, ...coderFields(name, colour) } as Row<'coders'>;
}

export function readCoders(tables: TableReader, rows: Rows, version: 2 | 3): void {
  const settings = version === 3 ? ['Password', ...DISPLAY_COLUMNS, ...PERMISSION_COLUMNS] : [];
  tables.each('CODERS', ['Name', ...RGB, ...settings], (cells) => {
    const coder = coderRow(cells.number, cells.text(), cells.colour());
    if (version === 3) readSettings(cells, coder);
    rows.coders.set(coder.id, coder);
  });
  if (version === 2) readOldPermissions(tables, rows);

  tables.each('CODERRELATIONS', ['Coder', 'OtherCoder', ...RIGHTS], (cells) => {
    const [coder, other] = [rows.coders.get(cells.key()), rows.coders.get(cells.key())];
    const withheld = RIGHTS.filter(() => !cells.flag(true));
    if (coder && other && coder !== other && withheld.length > 0)
      coder.restrictions[other.id] = withheld;
  });
}

function readSettings(cells: RowCursor, coder: Row<'coders'>): void {
  const hash = cells.text();
  if (PASSWORD_HASH.test(hash)) coder.password = hash === STAND_IN_HASH ? null : hash;
  else if (hash !== '') cells.report('no password');
  coder.display = {
    refresh: cells.integer(DEFAULT_DISPLAY.refresh, 0, 9999),
    fontSize: cells.integer(DEFAULT_DISPLAY.fontSize, 1, 99),
    popupWidth: cells.integer(DEFAULT_DISPLAY.popupWidth, 100, 9999),
    colorByCoder: cells.flag(DEFAULT_DISPLAY.colorByCoder),
    popupDecoration: cells.flag(DEFAULT_DISPLAY.popupDecoration),
    popupAutoComplete: cells.flag(DEFAULT_DISPLAY.popupAutoComplete),
  };
  for (const permission of PERMISSIONS) coder.permissions[permission] = cells.flag(true);
}

/** Version 2 has 12 of the 16. Relations go with the coders; the other three were never withheld. */
function readOldPermissions(tables: TableReader, rows: Rows): void {
  tables.each('CODERPERMISSIONS', ['Coder', 'Type', 'Permission'], (cells) => {
    const coder = rows.coders.get(cells.key());
    const permission = cells.text() as Permission;
    if (!coder || !PERMISSIONS.includes(permission)) return;
    coder.permissions[permission] = cells.flag(true);
    coder.permissions.editCoderRelations = coder.permissions.editCoders;
  });
}
