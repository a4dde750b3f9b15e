/*
 * A copy of a project for an archive or a journal. Each record is built anew from the fields that
 * are named here, under a new id, so nothing travels that nobody decided on.
 */
import { coderFields } from '$lib/model/edits/coders';
import { isUserError, UserError } from '$lib/model/errors';
import { newId } from '$lib/model/ids';
import { KINDS } from '$lib/model/kinds';
import {
  allStatements,
  liveRecords,
  projectOf,
  statementsIn,
  type Project,
} from '$lib/model/project';
import {
  doneMarkId,
  FAMILY_SETTING,
  inNumberOrder,
  NAME_SETTING,
  nameOf,
  textOf,
} from '$lib/model/queries';
import {
  itemOf,
  type Entity,
  type Id,
  type Item,
  type Kind,
  type Records,
  type SavedNetwork,
  type Span,
  type Value,
} from '$lib/model/records';
import { compactOptions, type NetworkOptions } from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { doubleCodingOf, publishedDecisions, publishedRaters } from './double-coding';
import { labelsOf, relabelOptions, type Labels } from './labels';
import { pseudonymsOf, termsOf, variablesNamed } from './pseudonyms';
import { NameReplacer, type TermUse } from './replace-names';
import {
  codedStretches,
  ofSameLength,
  publishedText,
  TEXT_CHOICES,
  type Replacement,
  type RewrittenText,
  type TextChoice,
} from './rewrite-text';

export interface PublishOptions {
  readonly texts: TextChoice;
  /** The names of the variables whose entities get pseudonyms. */
  readonly pseudonymize: readonly string[];
  /** Whether the coders become Coder 1, Coder 2 and so on. */
  readonly pseudonymizeCoders?: boolean;
  /** Further words to replace, such as a village. */
  readonly also?: readonly string[];
  /** Words to leave as they are, though they are a name, an alias or a part of one. */
  readonly keep?: readonly string[];
}

/** A label that differs in the copy. `variable` is `coder` for a coder. */
export interface KeyRow {
  readonly variable: string;
  readonly name: string;
  readonly pseudonym: string;
}

export interface PublishedCopy {
  readonly project: Project;
  /** It undoes the pseudonyms, so it is never published. */
  readonly key: readonly KeyRow[];
  /** What was replaced, and what looks like a name and was not. */
  readonly terms: readonly TermUse[];
  /** The options that give the same network in the copy as these give in the original. */
  relabel<O extends NetworkOptions>(options: O): O;
}

export function publishedCopy(original: Project, options: PublishOptions): PublishedCopy {
  if (!TEXT_CHOICES.includes(options.texts))
    throw new UserError(`The texts to publish are all, passages or none, not “${options.texts}”.`);
  const publisher = new Publisher(original, options);
  const relabel = <O extends NetworkOptions>(each: O): O =>
    relabelOptions(each, original, publisher.labels);
  const project = publisher.copy(relabel);
  const rowsOf = (variable: string, changes: readonly (readonly [string, string])[]): KeyRow[] =>
    changes.map(([name, pseudonym]) => ({ variable, name, pseudonym }));
  const key = [
    ...inNumberOrder(original.variables.values())
      .filter(({ dataType }) => dataType === 'short text')
      .flatMap(({ id, name }) => rowsOf(name, publisher.labels.changesIn(`in:${id}`))),
    ...rowsOf('coder', publisher.labels.changesIn('coders')),
  ];
  const distinct = new Map(key.map((row) => [JSON.stringify(row), row]));
  return { project, key: [...distinct.values()], terms: publisher.names.usedTerms(), relabel };
}

type Makers = { readonly [K in Kind]: (record: Records[K]) => Records[K] | undefined };

class Publisher {
  readonly labels: Labels;
  readonly names: NameReplacer;
  private readonly pseudonyms: ReadonlyMap<Entity, string>;
  private readonly ids = new Map<Id, Id>();
  private readonly mentions = new Map<Id, readonly Replacement[]>();
  private readonly texts = new Map<Id, RewrittenText>();

  constructor(
    private readonly original: Project,
    private readonly options: PublishOptions,
  ) {
    this.pseudonyms = pseudonymsOf(original, variablesNamed(original, options.pseudonymize));
    const texts = [...original.texts.values()].map(({ text }) => text);
    const terms = termsOf(original, this.pseudonyms);
    this.names = new NameReplacer(terms, texts, options.also ?? [], options.keep ?? []);
    this.labels = labelsOf(original, {
      replace: (text) => this.names.replace(text),
      pseudonyms: this.pseudonyms,
      publishedAttributes: (entity) => this.attributesOf(entity),
      pseudonymizeCoders: options.pseudonymizeCoders,
    });
    for (const { id } of inNumberOrder(original.documents.values())) {
      this.mentions.set(id, this.mentionsIn(id));
      this.rewrite(id);
    }
  }

  copy(relabel: PublishedCopy['relabel']): Project {
    const makers = this.makers(relabel);
    const made = <K extends Kind>(kind: K): Item[] =>
      liveRecords(this.original, kind).flatMap((record) => {
        const published = makers[kind](record);
        return published ? itemOf(kind, published) : [];
      });
    const idOf = (id: Id): Id => this.idOf(id);
    const rest = [
      ...[
        { id: NAME_SETTING, value: this.names.replace(nameOf(this.original)) },
        { id: FAMILY_SETTING, value: newId() },
        ...publishedRaters(this.original, idOf),
      ].map((setting) => itemOf('settings', setting)),
      ...publishedDecisions(this.original, idOf).map((each) => itemOf('decisions', each)),
    ];
    const build = (): Project => projectOf([...KINDS.flatMap(made), ...rest]);

    // A pseudonym of another length can make two coders' passages overlap by more or less than half.
    const wanted = doubleCodingOf(this.original);
    const copy = build();
    const found = doubleCodingOf(copy);
    const shifted = [...this.original.documents.values()].filter(
      ({ number }) => wanted.get(number) !== found.get(number),
    );
    for (const { id } of shifted) this.rewrite(id, ofSameLength);
    return shifted.length > 0 ? build() : copy;
  }

  /** What becomes of a record of each kind. A new kind does not compile until it is decided here. */
  private makers(relabel: PublishedCopy['relabel']): Makers {
    const { original, labels } = this;
    const numbered = (record: { id: Id; number: number }): { id: Id; number: number } => ({
      id: this.idOf(record.id),
      number: record.number,
    });
    const entityNumbers = this.entityNumbers();
    const statementIds = new Set(allStatements(original).map(({ id }) => id));
    const leftOut = (): undefined => undefined;
    return {
      coders: (each) => ({
        ...numbered(each),
        ...coderFields(labels.of('coders', each.name), each.colour),
      }),
      statementTypes: (each) => ({
        ...numbered(each),
        label: labels.of('statementTypes', each.label),
        colour: each.colour,
      }),
      variables: (each) => ({
        ...numbered(each),
        statementType: this.idOf(each.statementType),
        name: labels.of(`of:${each.statementType}`, each.name),
        dataType: each.dataType,
      }),
      attributes: (each) => ({
        ...numbered(each),
        variable: this.idOf(each.variable),
        name: labels.of(`of:${each.variable}`, each.name),
      }),
      entities: (each) => ({
        id: this.idOf(each.id),
        number: entityNumbers.get(each) ?? each.number,
        variable: this.idOf(each.variable),
        value: labels.of(`in:${each.variable}`, each.value),
        colour: each.colour,
        parent: each.parent && this.idOf(each.parent),
        attributes: Object.fromEntries(
          this.attributesOf(each).map(([id, value]) => [
            this.idOf(id),
            labels.of(`in:${id}`, value),
          ]),
        ),
      }),
      documents: (each) => ({
        ...numbered(each),
        coder: this.idOf(each.coder),
        title: labels.of('title', each.title),
        author: labels.of('author', each.author),
        source: labels.of('source', each.source),
        section: labels.of('section', each.section),
        type: labels.of('type', each.type),
        notes: labels.of('notes', each.notes),
        date: each.date,
        ...(each.recognised && { recognised: each.recognised }),
      }),
      texts: ({ id }) => ({ id: this.idOf(id), text: this.texts.get(id)?.text ?? '' }),
      statements: (each) => ({
        ...numbered(each),
        ...(this.texts.get(each.document)?.place(each) as Span),
        document: this.idOf(each.document),
        statementType: this.idOf(each.statementType),
        coder: this.idOf(each.coder),
        values: Object.fromEntries(
          Object.entries(each.values).map(([id, value]) => [
            this.idOf(id),
            this.valueOf(id, value),
          ]),
        ),
        ...(each.proposal && { proposal: each.proposal }),
      }),
      networks: (each) => this.savedNetwork(each, relabel),
      doneMarks: (each) => {
        const [document, coder] = [this.idOf(each.document), this.idOf(each.coder)];
        return { id: doneMarkId(document, coder), document, coder };
      },
      links: ({ between, source, target, ...each }) => {
        const ends = between === 'variables' ? original.variables : statementIds;
        if (!ends.has(source) || !ends.has(target)) return undefined;
        return { ...numbered(each), between, source: this.idOf(source), target: this.idOf(target) };
      },
      // These two are written anew, in `copy`.
      settings: leftOut,
      decisions: leftOut,
      // A pattern can spell a name in ways that no search finds.
      highlighters: leftOut,
      memos: leftOut,
      originals: leftOut,
      rounds: leftOut,
      assignments: leftOut,
      dismissals: leftOut,
    };
  }

  /** Random, because the ids of a desktop file's records are hashes of their names and texts. */
  private idOf(original: Id): Id {
    const id = this.ids.get(original) ?? newId();
    this.ids.set(original, id);
    return id;
  }

  private valueOf(variable: Id, value: Value): Value {
    if (typeof value !== 'string') return value;
    const isEntity = this.original.variables.get(variable)?.dataType === 'short text';
    return isEntity ? this.idOf(value) : this.labels.of(`in:${variable}`, value);
  }

  /** Without the aliases of a pseudonymized entity, and without example quotes if no text is published. */
  private attributesOf(entity: Entity): [Id, string][] {
    return Object.entries(entity.attributes).filter(([id]) => {
      const name = this.original.attributes.get(id)?.name.toLowerCase();
      if (name === 'alias') return !this.pseudonyms.has(entity);
      return name !== 'examples' || this.options.texts !== 'none';
    });
  }

  /** Pseudonymized entities swap row numbers, whose order may be that of the alphabet. */
  private entityNumbers(): Map<Entity, number> {
    const entities = [...this.pseudonyms.keys()];
    const numbers = inNumberOrder(entities).map(({ number }) => number);
    return new Map(entities.map((entity, index) => [entity, numbers[index]]));
  }

  private mentionsIn(document: Id): Replacement[] {
    const { texts } = this.options;
    if (texts === 'none') return [];
    const stretches = codedStretches(statementsIn(this.original, document));
    return this.names.replacementsIn(
      textOf(this.original, document),
      (span) =>
        texts === 'all' ||
        stretches.some(({ start, stop }) => span.start < stop && start < span.stop),
    );
  }

  private rewrite(document: Id, fit = (each: Replacement): Replacement => each): void {
    const { original, options } = this;
    const names = (this.mentions.get(document) ?? []).map(fit);
    const passages = statementsIn(original, document);
    this.texts.set(
      document,
      publishedText(textOf(original, document), passages, names, options.texts),
    );
  }

  /** Without its layout, which lists the nodes by name. */
  private savedNetwork(
    { id, name, options }: SavedNetwork,
    relabel: PublishedCopy['relabel'],
  ): SavedNetwork | undefined {
    try {
      const published = compactOptions(relabel(parseOptions(options)));
      return {
        id: this.idOf(id),
        name: this.names.replace(name),
        options: published,
        positions: {},
      };
    } catch (error) {
      if (isUserError(error)) return undefined;
      throw error;
    }
  }
}
