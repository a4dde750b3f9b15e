/**
 * The tables that give Chinese, Japanese and Korean PDFs their characters. They are bundled, so
 * that they are there offline and in the command line.
 */
const TABLES = import.meta.glob<string>(
  [
    '/node_modules/pdfjs-dist/cmaps/Adobe-*-UCS2.bcmap',
    '/node_modules/pdfjs-dist/cmaps/Uni{GB,CNS,JIS,KS}-{UCS2,UTF16}-{H,V}.bcmap',
    '/node_modules/pdfjs-dist/cmaps/{GB-EUC,GBK-EUC,ETen-B5,ETenms-B5,90ms-RKSJ,KSCms-UHC}-{H,V}.bcmap',
  ],
  { query: '?url&inline', import: 'default', eager: true, exhaustive: true },
);

export function characterMap(fileName: string): Uint8Array {
  const address = TABLES[`/node_modules/pdfjs-dist/cmaps/${fileName}`];
  if (!address) throw new Error(`No character map ${fileName}`);
  return Uint8Array.from(atob(address.slice(address.indexOf(',') + 1)), (byte) =>
    byte.charCodeAt(0),
  );
}
