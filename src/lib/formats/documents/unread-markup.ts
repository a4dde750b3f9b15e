import { SENTENCE_END, type Article } from './article';

const SAMPLE_LENGTH = 20_000;
/** What each looks like, and the share of a text from which it is no longer an example in it. */
const KINDS: readonly (readonly [what: string, pattern: RegExp, share: number])[] = [
  ['JSON', /"[\w@$ -]{1,40}"\s?:\s?["[{\dtfn]/g, 0.02],
  [
    'HTML or XML tags',
    /<\/[a-z][\w:-]*>|<[a-z][\w:-]* [\w:-]+=["'][^<>]{0,300}>|<br ?\/?>/gi,
    0.02,
  ],
  ['LaTeX or RTF commands', /\\[a-z]{2,20}(\{|-?\d|(?=\\))/g, 0.02],
  ['Base64', /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d+/]{60,}={0,2}$/gm, 0.1],
  ['escapes such as =C3=BC', /=[89A-F][\dA-F]|=(20|3D)|[a-z]=$/gm, 0.005],
  ['escapes such as %20', /%(?<!\/\S{0,300})[2-9A-F][\dA-F]/g, 0.03],
  ['escapes such as &amp; or \\u00fc', /&(#\d{2,5}|[a-zA-Z]{2,7});|\\u[\da-f]{4}/g, 0.01],
  ['subtitle times', /\d:\d\d[.,]\d+ --> \d/g, 0.02],
  ['letters such as Ã¼ from a wrong encoding', /Ã[\u00a1-\u00bf]|â€|[ÐÑ][\u00a1-\u00bf]/g, 0.002],
];
const FEWEST_MATCHES = 3;

export function withMarkupNoted(article: Article): Article {
  return { ...article, unreadMarkup: unreadMarkupIn(article.text) };
}

function unreadMarkupIn(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (/^(\{\s*"|\[\s*\{)/.test(sample) && !SENTENCE_END.test(text.slice(-4))) return 'JSON';
  return KINDS.find(([, pattern, share]) => {
    const matches = sample.match(pattern) ?? [];
    const length = matches.join('').length;
    return length > sample.length * (matches.length >= FEWEST_MATCHES ? share : 0.5);
  })?.[0];
}
