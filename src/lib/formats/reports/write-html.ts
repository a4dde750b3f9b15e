import { escapeXml } from '$lib/model/text/xml-text';
import { DEEPEST_HEADING, type Block, type Report } from './report';

const STYLE = `
body { max-width: 44rem; margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: break-word;
  background: #fff; color: #1c2323; font: 15px/1.5 system-ui, sans-serif; }
h1 { margin-bottom: 0; font-size: 1.6rem; }
h2 { margin: 2.25rem 0 0; border-bottom: 1px solid #dededa; font-size: 1.2rem; }
h3, h4, h5, h6 { margin: 1.25rem 0 0; font-size: 1rem; }
h4, h5, h6 { color: #586060; }
h2, h3, h4, h5, h6 { break-after: avoid; }
p { margin: 0.25rem 0; }
blockquote { margin: 0.9rem 0 0.25rem; padding-inline-start: 0.75rem;
  border-inline-start: 2px solid #8b908f; font-family: Charter, Cambria, Georgia, serif; }
.note { color: #586060; font-size: 0.85rem; break-before: avoid; }
@media print { body { max-width: none; margin: 0; font-size: 11pt; } }`;

/** A page to print. It has no script and loads nothing. */
export function writeHtml({ title, scope, blocks }: Report): string {
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeXml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1 dir="auto">${escapeXml(title)}</h1>
${[...scope.map((text): Block => ({ kind: 'note', text })), ...blocks].map(blockHtml).join('\n')}
</body>
</html>
`;
}

function blockHtml(block: Block): string {
  const text = block.text
    .split(/\r\n?|\n/)
    .map(escapeXml)
    .join('<br>');
  if (block.kind === 'quote') return `<blockquote dir="auto">${text}</blockquote>`;
  if (block.kind === 'heading') {
    const tag = `h${Math.min(block.level + 1, DEEPEST_HEADING)}`;
    return `<${tag} dir="auto">${text}</${tag}>`;
  }
  const content = block.label ? `<b>${escapeXml(block.label)}:</b> <bdi>${text}</bdi>` : text;
  return `<p class="${block.kind}" dir="auto">${content}</p>`;
}
