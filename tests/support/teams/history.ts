import { expect, vi } from 'vitest';
import { conflictsOf } from '../../../src/lib/merge/review/conflicts';
import {
  conflictsWithOtherVersions,
  withoutOtherVersions,
} from '../../../src/lib/merge/erasure/former-content';
import { joinCopies, mergeInto } from '../../../src/lib/merge/merge';
import { assignmentOf, replyOf } from '../../../src/lib/merge/sending';
import { isLive, type Change } from '../../../src/lib/model/changes/change';
import { Draft } from '../../../src/lib/model/changes/draft';
import { addCoder } from '../../../src/lib/model/edits/coders';
import { setSetting } from '../../../src/lib/model/edits/settings';
import { COMPLETE_SETTING } from '../../../src/lib/model/team/assignments';
import { deleteStatementType } from '../../../src/lib/model/edits/types';
import { isUserError } from '../../../src/lib/model/errors';
import { derivedId } from '../../../src/lib/model/ids';
import { newProject } from '../../../src/lib/model/new-project';
import { allStatements, projectOf, itemsOf, type Project } from '../../../src/lib/model/project';
import { quoteOf, textOf } from '../../../src/lib/model/queries';
import { pick, seededRandom, shuffled, type Random } from '../../../src/lib/model/random';
import type { Id, Item } from '../../../src/lib/model/records';
import { faultsOf } from '../../../src/lib/model/changes/rules';
import { withSql } from '../dna';
import { bytesOf, contentOf, Member, projectIn } from './member';
import { desktopSql, Dice, EDITS, WEIGHTED_EDITS, type EditName } from './random-edits';

const MEMBERS = 5;
const STEPS = 70;
const YEAR_MS = 365 * 86_400_000;

interface Mail {
  readonly project: Project;
  readonly name: string;
  readonly lacksTexts?: boolean;
}

/** Five people who edit apart and send each other files, which get lost, repeated and reordered. */
export class History {
  /** How often each kind of step took effect. */
  readonly counts = new Map<string, number>();
  private readonly random: Random;
  private members: Member[] = [];
  private readonly clocks = new Map<Member, number>();
  private readonly mail: Mail[] = [];
  /** Every statement that ever was, with its quote for as long as nobody gave it another. */
  private readonly made = new Map<Id, string | undefined>();
  private readonly deleted = new Set<Id>();
  private readonly favourites: EditName[];
  private ids = 0;

  constructor(private readonly seed: number) {
    this.random = seededRandom(seed);
    const names = Object.keys(EDITS) as EditName[];
    this.favourites = [0, 1, 2, 3].map((index) => names[(seed * 4 + index) % names.length]);
  }

  async run() {
    // Aliases of texts are random too.
    const bytes = seededRandom(this.seed + 1);
    vi.spyOn(crypto, 'getRandomValues').mockImplementation(
      (array) => (array as Uint8Array).map(() => bytes() * 256) as never,
    );
    await this.begin();
    for (let step = 0; step < STEPS; step++) {
      const member = pick(this.members, this.random);
      vi.setSystemTime(this.clocks.get(member)! + step * 1000);
      await this.act(member);
      expect(faultsOf(member.project)).toEqual([]);
    }
    // Whoever can makes up for a favourite that has not happened yet.
    for (const name of this.favourites)
      for (const member of this.members) if (!this.counts.has(name)) this.edit(member, name);
    await this.end();
  }

  private makeId = () => derivedId(this.seed, this.ids++);
  private count = (name: string) => this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  private dice = (project: Project) => new Dice(this.random, new Draft(project, ''));

  private async begin() {
    const lead = new Member(newProject('Invented', this.makeId), 'lead', undefined, this.makeId);
    lead.edit((draft) => {
      for (const { id, number } of draft.all('statementTypes'))
        if (number > 1) deleteStatementType(draft, id);
      for (const name of ['Coder A', 'Coder B']) addCoder(draft, name);
      setSetting(draft, COMPLETE_SETTING, 'yes');
    });
    for (let count = 0; count < 6; count++)
      this.edit(lead, count < 2 ? 'addDocument' : 'addStatement');
    for (const name of ['addTeamRecords', 'addHighlighter', 'saveNetwork'] as const)
      this.edit(lead, name);
    // Every other project begins as the desktop's do, with no stamps.
    const unstamped = [...itemsOf(lead.project)].flatMap(
      ({ kind, record: { stamp, ...record } }) =>
        record.deleted ? [] : ({ kind, record } as Item),
    );
    const project = await projectIn(
      await bytesOf(this.seed % 2 ? lead.project : projectOf(unstamped)),
    );
    const coders = [...project.coders.keys()];
    this.members = Array.from(
      { length: MEMBERS },
      (_, index) => new Member(project, `copy ${index}`, coders[index], this.makeId),
    );
    for (const member of this.members) this.clocks.set(member, this.random() * 80 * YEAR_MS);
  }

  private async act(member: Member) {
    const chance = this.random();
    if (chance < 0.5) this.edit(member, pick(WEIGHTED_EDITS, this.random));
    // Each history favours a few kinds of edit, so that rare ones happen and meet their like.
    else if (chance < 0.6) this.edit(member, pick(this.favourites, this.random));
    else if (chance < 0.64) this.attempt('undo', () => member.undo());
    else if (chance < 0.66) this.erase(member);
    else if (chance < 0.72) this.settle(member);
    else if (chance < 0.74) await this.useDesktop(member);
    else if (chance < 0.84) await this.send(member);
    else this.receive(member);
  }

  private edit(member: Member, name: EditName) {
    const change = this.attempt(name, () =>
      member.edit((draft) => EDITS[name][1](draft, new Dice(this.random, draft))),
    );
    for (const { kind, before, after } of change?.writes ?? []) {
      if (kind !== 'statements' || !isLive(after)) continue;
      if (!before) this.made.set(after.id, quoteOf(member.project, after));
      else if (name === 'moveSpan' || before.deleted) this.made.set(after.id, undefined);
    }
  }

  /** The rules may refuse an edit or an undo. They must never refuse a merge or a decision. */
  private attempt(name: string, work: () => Change | undefined) {
    try {
      const change = work();
      if (change?.writes.length) this.count(change.verbatim ? `${name} merge or decision` : name);
      if (change && !change.verbatim) this.noteDeletions(change);
      return change;
    } catch (error) {
      if (!isUserError(error)) throw error;
      return undefined;
    }
  }

  private noteDeletions({ writes }: Change) {
    for (const { kind, before, after } of writes)
      if (kind === 'statements' && isLive(before) && !isLive(after)) this.deleted.add(before.id);
  }

  private settle(member: Member) {
    const chosen = shuffled(member.conflicts, this.random).slice(
      0,
      1 + Math.floor(this.random() * 3),
    );
    if (chosen.length === 0) return;
    const decisions = chosen.map(({ key, options }) => ({
      key,
      value: pick(options, this.random).value,
    }));
    let change: Change;
    try {
      change = member.settle(decisions);
    } catch (error) {
      if (isUserError(error) && error.message.includes(' may not ')) return;
      throw error;
    }
    if (decisions.some(({ value }, index) => value === true && chosen[index].path === 'deleted'))
      this.noteDeletions(change);
    for (const { item, nature, path } of chosen) {
      this.count(`settle ${nature}`);
      if (nature === 'passage' || path === 'span') this.made.set(item.record.id, undefined);
    }
  }

  private erase(member: Member) {
    const shown = (project: Project) =>
      contentOf(project).filter((line) => !line.includes('memos'));
    const before = member.project;
    member.erase();
    expect(shown(member.project)).toEqual(shown(before));
    expect(hiddenWords(JSON.stringify([...itemsOf(member.project)]), member.project, true)).toEqual(
      [],
    );
    this.count('erase');
  }

  private async useDesktop(member: Member) {
    const before = allStatements(member.project);
    const bytes = await withSql(
      await bytesOf(member.project),
      desktopSql(this.dice(member.project)),
    );
    member.reopen(await projectIn(bytes));
    const after = new Set(allStatements(member.project).map(({ id }) => id));
    for (const { id } of before) if (!after.has(id)) this.deleted.add(id);
    for (const id of after) if (!this.made.has(id)) this.made.set(id, undefined);
    this.count('desktop');
  }

  private async send({ project, name, coder }: Member) {
    const kind = pick(['copy', 'copy', 'assignment', 'reply'], this.random);
    const documents = [...project.documents.keys()].filter(() => this.random() < 0.5);
    const assignment = { coder: coder.id, documents, withOthersStatements: this.random() < 0.5 };
    let sent = project;
    if (kind === 'assignment') sent = assignmentOf(project, coder.id, assignment);
    if (kind === 'reply') sent = replyOf(project, coder.id, false);
    const bytes = await this.checkedFile(sent, this.random() < 0.5);
    this.mail.push({
      project: await projectIn(bytes),
      name,
      lacksTexts: kind === 'reply',
    });
  }

  private async checkedFile(project: Project, withOtherVersions: boolean) {
    const bytes = await bytesOf(withOtherVersions ? project : withoutOtherVersions(project));
    const content = Buffer.from(bytes).toString('latin1');
    expect(hiddenWords(content, project, withOtherVersions)).toEqual([]);
    if (!withOtherVersions && conflictsWithOtherVersions(project).length > 0)
      this.count('withhold');
    return bytes;
  }

  private receive(member: Member) {
    if (this.mail.length === 0) return;
    const mail = pick(this.mail, this.random);
    try {
      const keys = mergeInto(member, mail).deletions.map(({ key }) => key);
      const declined = keys.filter(() => this.random() < 0.3);
      member.merge(mail, declined);
      const gone = declined.filter(
        (key) =>
          member.project.tombstones.get(key)?.record.redirect === undefined &&
          member.project.tombstones.has(key),
      );
      expect(gone).toEqual([]);
      if (declined.length > 0) this.count('decline');
    } catch (error) {
      if (mail.lacksTexts && isUserError(error) && error.message.includes('leaves out the text'))
        return;
      throw error;
    }
    this.count('merge');
    expect(member.merge(mail).writes).toEqual([]);
  }

  private async end() {
    const files: Mail[] = [];
    for (const { project, name } of this.members)
      files.push({ project: await projectIn(await bytesOf(project)), name });

    const [first, ...rest] = files.map((file) => {
      let { project } = file;
      for (const each of shuffled(files, this.random))
        project = joinCopies([{ project, name: 'collector' }, each]);
      expect(faultsOf(project)).toEqual([]);
      // Of two rows with one number, the one that came later is renumbered.
      return contentOf(project, { numbers: false });
    });
    for (const content of rest) expect(content).toEqual(first);

    const [lead, ...others] = this.members;
    // From the copies themselves: one may hold the text of a deleted document, which files leave out.
    const hasErased = [...itemsOf(lead.project)].some(({ record }) => record.stamp?.erased);
    for (const other of others) lead.merge(other);
    // An erased record takes in no edits while it is deleted, so once it is back they must come again.
    for (const other of hasErased ? others : []) lead.merge(other);
    const withheld = await projectIn(await this.checkedFile(lead.project, false));
    const whole = await projectIn(await this.checkedFile(lead.project, true));
    const shown = contentOf(lead.project);
    // The lead's own file takes nothing from the lead, whatever it left out.
    lead.merge({ project: withheld, name: lead.name });
    expect(contentOf(lead.project)).toEqual(shown);
    for (const other of others) {
      if (this.random() < 0.5) other.merge({ project: withheld, name: lead.name });
      other.merge({ project: whole, name: lead.name });
      expect(contentOf(other.project)).toEqual(contentOf(lead.project));
    }

    const left = new Map(allStatements(lead.project).map((each) => [each.id, each]));
    expect([...this.made.keys()].filter((id) => !left.has(id) && !this.deleted.has(id))).toEqual(
      [],
    );
    for (const statement of left.values()) {
      const quote = this.made.get(statement.id);
      if (
        quote &&
        /^The [a-z ]{26}\.$/.test(quote) &&
        textOf(lead.project, statement.document).includes(quote)
      ) {
        expect(quoteOf(lead.project, statement)).toBe(quote);
        this.count('quote checked');
      }
    }
  }
}

/** The random words in a file or a dump that the project neither shows nor offers in a conflict. */
function hiddenWords(content: string, project: Project, mayBeInConflict: boolean) {
  const wordsIn = (text: string) => text.match(/qq[a-z]{4}qq/g) ?? [];
  const withoutStamp = ({ stamp, ...record }: Item['record']) => record;
  const offered = (mayBeInConflict ? conflictsOf(project) : []).flatMap(
    ({ item, options, absorbed = [] }) => [
      [item.record, ...absorbed].map(withoutStamp),
      options.map(({ value }) =>
        [value, project.tombstones.get(`entities:${value}`)?.record].map((each) =>
          typeof each === 'object' && each && 'id' in each
            ? withoutStamp(each as Item['record'])
            : each,
        ),
      ),
    ],
  );
  const live = [...itemsOf(project)].flatMap(({ record }) =>
    record.deleted ? [] : withoutStamp(record),
  );
  const known = new Set(wordsIn(JSON.stringify([live, offered])));
  return wordsIn(content).filter((word) => !known.has(word));
}
