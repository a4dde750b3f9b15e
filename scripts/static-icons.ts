import type { Plugin } from 'vite';

type Shape = readonly [tag: string, attributes: Readonly<Record<string, string>>];

const ICON_FILE = /@lucide\/svelte\/dist\/icons\/[^/]+\.svelte$/;
const ICON_DATA = /__iconData = (\{.*\});/;
const FRAME =
  'class="lucide" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" ' +
  'stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"';

/** Lucide's components build each shape anew, which slows every form and list. Plain markup is only cloned. */
export function staticIcons(): Plugin {
  return {
    name: 'static-icons',
    enforce: 'pre',
    transform: {
      filter: { id: ICON_FILE },
      handler(source) {
        const data = ICON_DATA.exec(source)?.[1];
        if (!data) return undefined;
        const shapes: Shape[] = JSON.parse(data).node;
        return { code: `<svg ${FRAME}>${shapes.map(markupOf).join('')}</svg>`, map: null };
      },
    },
  };
}

function markupOf([tag, attributes]: Shape): string {
  const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
  return `<${tag} ${pairs.join(' ')} />`;
}
