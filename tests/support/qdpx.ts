import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '../../src/lib/model/text/xml-text';

export interface MadeSource {
  name?: string;
  text?: string;
  /** Start, end, and the names of codes; `name@user` for a coding by another user than A. */
  selections?: [number, number, ...string[]][];
  extra?: string;
}

export type CodeTree = { [name: string]: CodeTree };

/** The XML of an invented project as another program would write it. A code's name is its GUID. */
export function qde(codes: CodeTree, sources: MadeSource[], extra = '') {
  const codesXml = (tree: CodeTree): string =>
    Object.entries(tree)
      .map(([key, below]) => {
        const name = escapeXml(key.split('#')[0]);
        return `<Code guid="{${escapeXml(key)}}" name="${name}" isCodable="true">${codesXml(below)}</Code>`;
      })
      .join('');
  const coding = (wanted: string) => {
    const [code, user = 'A'] = wanted.split('@');
    return `<Coding guid="c" creatingUser="${user}"><CodeRef targetGUID="${escapeXml(code)}"/></Coding>`;
  };
  const sourcesXml = sources.map(
    ({ name = 'Report 2021-03-03', selections = [], extra = '' }, at) => {
      const passages = selections.map(
        ([start, stop, ...names]) =>
          `<PlainTextSelection guid="p" startPosition="${start}" endPosition="${stop}">${names.map(coding).join('')}</PlainTextSelection>`,
      );
      return `<TextSource guid="s${at}" name="${name}" plainTextPath="internal://T${at}.txt" creationDateTime="2024-05-06T07:08:09Z">${passages.join('')}${extra}</TextSource>`;
    },
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<Project xmlns="urn:QDA-XML:project:1.0" name="Invented" origin="Another program">
<Users><User guid="a" name="Coder A"/><User guid="b" name="Coder B"/></Users>
<CodeBook><Codes>${codesXml(codes)}</Codes></CodeBook><Sources>${sourcesXml.join('')}</Sources>${extra}</Project>`;
}

export function qdpx(
  codes: CodeTree,
  sources: MadeSource[],
  { folder = 'sources', xmlName = 'project.qde', extra = '' } = {},
) {
  const texts = sources.flatMap(({ text }, at) =>
    text === undefined ? [] : [[`${folder}/t${at}.txt`, strToU8(text)]],
  );
  return zipSync({ [xmlName]: strToU8(qde(codes, sources, extra)), ...Object.fromEntries(texts) });
}

export const DAM_CODES: CodeTree = {
  Actors: { Farmers: {}, Anglers: {} },
  Claims: { 'Build the dam': {}, 'Protect the fish': {} },
  Stance: { Pro: {}, Contra: {}, Lukewarm: {} },
};

export const DAM_SOURCE: MadeSource = {
  text: 'The Farmers back the dam. The Anglers reject the dam, and care for fish.',
  selections: [
    [0, 25, 'Farmers', 'Build the dam', 'Pro'],
    [26, 72, 'Anglers@B'],
    [38, 52, 'Build the dam', 'Contra'],
    [58, 71, 'Protect the fish'],
  ],
};
