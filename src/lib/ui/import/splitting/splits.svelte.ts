import type { Source } from '$lib/formats/import/read-sources';
import { splitSource, type SplitRule } from '$lib/formats/import/splitting/split-rule';
import { findDate } from '$lib/formats/text/dates';
import { Preference } from '../../kit/preference.svelte';

export interface Split {
  /** The file as it was read. */
  readonly whole: Source;
  readonly rule?: SplitRule;
  readonly divided?: Source;
  readonly isRemembered?: boolean;
}

const MAX_REMEMBERED = 8;
/** A remembered rule fits a file if it finds a date in this share of the articles. */
const DATED_SHARE = 0.7;

/** The rules by which files are cut into articles: marked by the user, or remembered on this device. */
export class Splits {
  /** By source id. Null keeps a file whole. */
  private chosen: ReadonlyMap<string, SplitRule | null> = $state.raw(new Map());
  private readonly remembered = new Preference<readonly SplitRule[]>('split-rules', []);

  get isEmpty(): boolean {
    return this.chosen.size === 0;
  }

  of(whole: Source): Split {
    const own = this.chosen.get(whole.id);
    if (own) return { whole, rule: own, divided: splitSource(whole, own) };
    for (const rule of whole.signs && own === undefined ? this.remembered.value : []) {
      const divided = splitSource(whole, rule);
      if (divided && fits(rule, divided)) return { whole, rule, divided, isRemembered: true };
    }
    return { whole };
  }

  /** The rule is tried on the other files of this import, and of later ones, too. */
  choose({ id }: Source, rule: SplitRule | null): void {
    this.chosen = new Map(this.chosen).set(id, rule);
    if (!rule) return;
    const others = this.remembered.value.filter(
      (each) => JSON.stringify(each) !== JSON.stringify(rule),
    );
    this.remembered.value = [rule, ...others].slice(0, MAX_REMEMBERED);
  }
}

function fits({ details }: SplitRule, { articles = [] }: Source): boolean {
  const dated = articles.filter(({ date = '' }) => findDate(date));
  return details.date === undefined || dated.length >= DATED_SHARE * articles.length;
}
