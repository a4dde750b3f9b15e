/** By the name that `TextDecoder` knows, in the order of the menu. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'utf-32le': 'UTF-32',
  'utf-32be': 'UTF-32, big-endian',
  'windows-1252': 'Western (Windows-1252)',
  'iso-8859-15': 'Western (ISO-8859-15)',
  macintosh: 'Western (Mac)',
  ibm850: 'Western (DOS)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO-8859-2)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'iso-8859-5': 'Cyrillic (ISO-8859-5)',
  ibm866: 'Cyrillic (DOS)',
  'iso-8859-7': 'Greek (ISO-8859-7)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'iso-8859-6': 'Arabic (ISO-8859-6)',
  'windows-874': 'Thai (Windows-874)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  gb18030: 'Chinese, simplified (GB18030)',
  big5: 'Chinese, traditional (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  'iso-2022-jp': 'Japanese (ISO-2022-JP)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** Browsers lack this code page, which Excel’s “CSV (MS-DOS)” and Windows’ zips use. */
const IBM850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const ALIASES: Readonly<Record<string, string>> = {
  cp850: 'ibm850',
  cp437: 'ibm850',
  cp932: 'shift_jis',
  gbk: 'gb18030',
  'latin-1': 'windows-1252',
  'mac-roman': 'macintosh',
  'utf-32': 'utf-32le',
};

/** The standard name for a label such as `Latin1`, or undefined if there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  const lower = label.trim().toLowerCase();
  if (Object.hasOwn(ENCODINGS, lower)) return lower;
  if (Object.hasOwn(ALIASES, lower)) return ALIASES[lower];
  try {
    const { encoding } = new TextDecoder(lower);
    return ALIASES[encoding] ?? encoding;
  } catch {
    return undefined;
  }
}

/** Without its byte-order mark. Undefined if the bytes are not valid in this encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
    if (encoding === 'ibm850') {
      return Array.from(bytes, (byte) =>
        byte < 128 ? String.fromCharCode(byte) : IBM850_UPPER_HALF[byte - 128],
      ).join('');
    }
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4)
    text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text.replace(/^\ufeff/, '');
}
