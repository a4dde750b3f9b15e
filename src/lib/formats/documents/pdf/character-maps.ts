/**
 * The tables that give Chinese, Japanese and Korean PDFs their characters. They are bundled, so
 * that they are there offline and in the command line.
 */
const TABLES = import.meta.glob<string>('/node_modules/pdfjs-dist/cmaps/*.bcmap', {
  query: '?url&inline',
  import: 'default',
  eager: true,
  exhaustive: true,
});

export function characterMap(fileName: string): Uint8Array {
  const address = TABLES[`/node_modules/pdfjs-dist/cmaps/${fileName}`];
  if (!address) throw new Error(`No character map ${fileName}`);
  return Uint8Array.from(atob(address.slice(address.indexOf(',') + 1)), (byte) =>
    byte.charCodeAt(0),
  );
}
