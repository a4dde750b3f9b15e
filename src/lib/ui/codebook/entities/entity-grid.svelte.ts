import { byLabel, entityTree, type RowOrder, type TreeRow } from '$lib/model/codebook/groups';
import type { Project } from '$lib/model/project';
import { attributesOf } from '$lib/model/queries';
import type { Attribute, Entity, Id } from '$lib/model/records';
import { compareLabels } from '$lib/model/text/label-order';
import { fold } from '$lib/model/text/words';
import type { Sort } from '../../kit/VirtualTable.svelte';
import type { Session } from '../../session/session.svelte';
import { seesOnlyPart } from '../../statements/partial-view';

export type EntityDialog =
  | { readonly name: 'add' | 'attributes' | 'colour' | 'import' | 'report' }
  | { readonly name: 'group'; readonly entities: readonly Entity[] }
  | { readonly name: 'merge'; readonly entities: readonly Entity[]; readonly into?: Entity }
  | { readonly name: 'split'; readonly entity: Entity };

/** One variable's entities as a tree, with the order, selection and open dialog of their table. */
export class EntityGrid {
  search = $state('');
  sort: Sort = $state.raw({ column: 'name', descending: false });
  ticked: ReadonlySet<string | number> = $state.raw(new Set());
  /** Groups whose members are hidden. */
  collapsed: ReadonlySet<Id> = $state.raw(new Set());
  dialog: EntityDialog | undefined = $state.raw();
  /** What is being dragged to a group. */
  dragged: readonly Entity[] = $state.raw([]);

  private readonly statements: Project['statements'] = $derived.by(
    () => this.session.project.statements,
  );
  private readonly entities: Project['entities'] = $derived.by(() => this.session.project.entities);
  readonly attributes: Attribute[] = $derived.by(() =>
    attributesOf(this.session.project, this.variable),
  );
  private readonly tree: TreeRow[] = $derived.by(() =>
    entityTree(
      { entities: this.entities, statements: this.statements },
      this.variable,
      this.order(),
    ),
  );
  private readonly byId: Map<Id, TreeRow> = $derived(
    new Map(this.tree.map((row) => [row.entity.id, row])),
  );
  readonly all: Entity[] = $derived(this.tree.map(({ entity }) => entity));
  /** What the search finds, as a flat list, or else the whole tree. */
  readonly found: TreeRow[] = $derived.by(() => {
    const wanted = fold(this.search.trim());
    if (wanted === '') return this.tree;
    return this.tree
      .filter(({ entity: { value, attributes } }) =>
        fold([value, ...Object.values(attributes)].join('\n')).includes(wanted),
      )
      .map((row) => ({ ...row, depth: 0 }));
  });
  readonly rows: TreeRow[] = $derived.by(() => {
    let hiddenBelow = Infinity;
    return this.found.filter(({ entity, depth }) => {
      if (depth > hiddenBelow) return false;
      hiddenBelow = this.collapsed.has(entity.id) ? depth : Infinity;
      return true;
    });
  });
  readonly hasGroups: boolean = $derived(this.found.some(({ depth }) => depth > 0));
  readonly selection: Entity[] = $derived(
    this.rows.map(({ entity }) => entity).filter(({ id }) => this.ticked.has(id)),
  );
  /** Others may use an entity in statements that are not counted here, so then none is called unused. */
  readonly isPartial: boolean = $derived.by(() => seesOnlyPart(this.session));
  readonly unused: Entity[] = $derived(this.all.filter((entity) => this.isUnused(entity)));

  constructor(
    private readonly session: Session,
    readonly variable: Id,
  ) {}

  rowOf({ id }: Pick<Entity, 'id'>): TreeRow | undefined {
    return this.byId.get(id);
  }

  countOf(entity: Entity): number {
    return this.rowOf(entity)?.own ?? 0;
  }

  isUnused(entity: Entity): boolean {
    return !this.isPartial && this.rowOf(entity)?.total === 0;
  }

  toggle({ id }: Entity): void {
    const others = [...this.collapsed].filter((each) => each !== id);
    this.collapsed = new Set(this.collapsed.has(id) ? others : [...others, id]);
  }

  untick(): void {
    this.ticked = new Set();
  }

  private order(): RowOrder {
    const { column, descending } = this.sort;
    const textOf = ({ entity }: TreeRow): string => entity.attributes[column] ?? '';
    const compare: RowOrder = (a, b) => {
      if (column === 'name') return byLabel(a, b);
      return column === 'statements' ? a.total - b.total : compareLabels(textOf(a), textOf(b));
    };
    return (a, b) => (descending ? -1 : 1) * compare(a, b) || byLabel(a, b);
  }
}
