/** The control words of RTF that matter for plain text. */

export const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    line: '\n',
    tab: '\t',
    emdash: '—',
    endash: '–',
    emspace: ' ',
    enspace: ' ',
    qmspace: ' ',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    zwj: '\u200d',
    zwnj: '\u200c',
    '~': '\u00a0',
    _: '-',
  }),
);

export const PARAGRAPH_ENDS: ReadonlySet<string> = new Set(
  'par sect page cell nestcell row shptxt \n \r'.split(' '),
);

export const UNREAD_GROUPS: ReadonlySet<string> = new Set(
  (
    '* colortbl stylesheet info pict objdata fldinst header headerl headerr headerf footer ' +
    'footerl footerr footerf listtext pntext sp shprslt nonshppict nonesttables annotation xe tc'
  ).split(' '),
);

/** The code page of a font, by its `\fcharset`. */
export const CHARSET_PAGES: ReadonlyMap<number, number> = new Map([
  [77, 10000],
  [128, 932],
  [129, 949],
  [134, 936],
  [136, 950],
  [161, 1253],
  [162, 1254],
  [163, 1258],
  [177, 1255],
  [178, 1256],
  [186, 1257],
  [204, 1251],
  [222, 874],
  [238, 1250],
]);

/** The code pages that are not called `windows-N`. */
export const PAGE_NAMES: ReadonlyMap<number, string> = new Map([
  [437, 'ibm850'],
  [850, 'ibm850'],
  [866, 'ibm866'],
  [932, 'shift_jis'],
  [936, 'gb18030'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [10000, 'macintosh'],
  [65001, 'utf-8'],
]);
