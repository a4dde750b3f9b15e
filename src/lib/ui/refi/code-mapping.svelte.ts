import type { Code } from '$lib/formats/refi/codes';
import { joinCodings, type Survey } from '$lib/formats/refi/join-codings';
import {
  groupNames,
  meaningsOf,
  OTHERS,
  proposedMapping,
  type CodeMapping,
  type Meaning,
  type Role,
} from '$lib/formats/refi/mapping';
import { isUserError } from '$lib/model/errors';
import { counted, excerpt, formatCount } from '$lib/model/text/words';

export interface MappingRow {
  /** The key in the mapping. */
  readonly name: string;
  readonly detail: string;
}

/** The choices in the step that says what another program's codes stand for. */
export class CodeMappingState {
  mapping: CodeMapping;
  readonly groups: readonly MappingRow[];
  /** Codes in use that belong to no group. */
  readonly loose: readonly MappingRow[];
  private readonly groupsAround: ReadonlyMap<string, readonly string[]>;
  private readonly uses: readonly number[];

  private readonly meanings: Meaning[] = $derived.by(() =>
    meaningsOf(this.survey.codes, this.mapping),
  );
  /** The codes in use that give the agreement, with what each is taken to mean. */
  readonly stances: (MappingRow & Meaning)[] = $derived.by(() =>
    this.survey.codes.flatMap((code, at) => {
      const group = code.groups.find((name) => this.mapping.has(name));
      const isStance = [code.path, group].some(
        (name) => this.mapping.get(name ?? OTHERS) === 'agreement',
      );
      return isStance && this.uses[at] > 0 ? { ...this.rowOf(code, at), ...this.meanings[at] } : [];
    }),
  );
  readonly outcome: { text: string; usable: boolean } = $derived.by(() => {
    if (this.stances.some(({ role }) => role === 'agreement'))
      return { text: 'Say for each agreement code whether it means yes or no.', usable: false };
    try {
      return { text: this.describe(), usable: true };
    } catch (error) {
      if (!isUserError(error)) throw error;
      return { text: error.message, usable: false };
    }
  });

  constructor(private readonly survey: Survey) {
    const { codes, codings } = survey;
    this.mapping = $state.raw(proposedMapping(codes));
    const uses = codes.map(() => 0);
    for (const all of codings) for (const { code } of all) uses[code] += 1;
    this.uses = uses;
    this.groupsAround = new Map(codes.map(({ path, groups }) => [path, groups]));
    const members = new Map(groupNames(codes).map((name) => [name, [] as number[]]));
    codes.forEach(({ groups }, at) => groups.forEach((name) => members.get(name)?.push(at)));
    this.groups = Array.from(members, ([name, places]) => {
      const total = places.reduce((sum, at) => sum + uses[at], 0);
      const names = places.map((at) => codes[at].name).join(', ');
      return { name, detail: `${counted(total, 'coding')}: ${excerpt(names, 90)}` };
    });
    this.loose = codes.flatMap((code, at) =>
      code.groups.length === 0 && !members.has(code.path) && uses[at] > 0
        ? this.rowOf(code, at)
        : [],
    );
  }

  set(name: string, role: Role | undefined): void {
    const mapping = new Map(this.mapping);
    if (role) mapping.set(name, role);
    else mapping.delete(name);
    this.mapping = mapping;
  }

  /** The role that a group or code has while it is given none. */
  inheritedBy(name: string): Role {
    const groups = this.groupsAround.get(name) ?? [];
    return this.mapping.get(groups.find((each) => this.mapping.has(each)) ?? OTHERS) ?? 'concept';
  }

  private rowOf({ path }: Code, at: number): MappingRow {
    return { name: path, detail: counted(this.uses[at], 'coding') };
  }

  private describe(): string {
    const all = joinCodings(this.survey, this.meanings).flatMap((each) =>
      each.map(({ answers }) => answers),
    );
    const complete = all.filter(
      (each) => each.concept && (each.organization ?? each.person),
    ).length;
    const against = all.filter(({ agreement }) => agreement === false).length;
    return `This gives ${counted(all.length, 'statement')}: ${formatCount(complete)} with both an actor and a concept, and ${formatCount(against)} that disagree.`;
  }
}
