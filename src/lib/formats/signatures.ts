/** How files of other kinds begin, one byte to a character. */
export const SIGNATURES = {
  /** Word and Excel before 2007, and any later file of theirs that has a password. */
  oldOffice: /^\xd0\xcf.\xe0/,
  picture: /^(\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|\0.{3}ftyphei)/s,
  jpegOrPng: /^(\xff\xd8\xff|\x89PNG)/,
  rtf: /^(\xef\xbb\xbf)?\s*\{\\rtf/,
  /** RAR, 7-Zip and gzip. */
  otherArchive: /^(Rar!\W\W\W|7z\xbc\xaf|\W\x8b\W\W)/,
} as const;
