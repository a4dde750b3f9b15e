/** ATLAS.ti has no tree, so its users write `Actor::Ministry` or `Actor: Ministry`. */
const PREFIXED = /^(.+?)(?:::|: )\s*(\S.*)$/s;

export function prefixOf(name: string): string | undefined {
  return PREFIXED.exec(name)?.[1].trim();
}

export function withoutPrefix(name: string): string {
  return PREFIXED.exec(name)?.[2] ?? name;
}
