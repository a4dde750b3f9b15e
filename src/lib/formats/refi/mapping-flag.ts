import { UserError } from '$lib/model/errors';
import { ROLES, type CodeMapping } from './mapping';

export const CODES_HELP = `  --codes GROUP=ROLE      What a code or group of a .qdpx file stands for; can be repeated.
                          Roles: actor (or organization), person, concept, agreement, yes, no,
                          ignore. "*" means all other codes. Default: every code is a concept`;

export function parseMapping(flags: readonly string[] = []): CodeMapping {
  return new Map(
    flags.map((flag) => {
      const [, name = '', typed = ''] = /^(.+)=([^=]*)$/s.exec(flag) ?? [];
      const wanted = typed
        .trim()
        .toLowerCase()
        .replace(/^(actor|organisation)$/, 'organization');
      const role = ROLES.find((each) => each === wanted);
      if (role) return [name.trim(), role];
      throw new UserError(
        `--codes takes GROUP=ROLE, not “${flag}”. The roles: actor, ${ROLES.join(', ')}.`,
      );
    }),
  );
}
