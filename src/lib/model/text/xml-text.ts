const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // A parser turns these into spaces inside an attribute unless they are escaped.
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** XML 1.0 cannot hold most control characters at all, so each becomes a space. */
export function xmlSafe(text: string): string {
  return text.replace(NOT_IN_XML, ' ');
}

/** Safe as content and as a quoted attribute, in XML, SVG and HTML. */
export function escapeXml(text: string): string {
  return xmlSafe(text).replace(/[&<>"'\t\n\r]/g, (character) => ESCAPES[character]);
}
