import { compareLabels } from '$lib/model/text/label-order';
import type { Project } from '$lib/model/project';
import { attributesOf, entitiesOf, entityUse } from '$lib/model/queries';
import type { Attribute, Entity, Id } from '$lib/model/records';
import { fold } from '$lib/model/text/words';
import type { Sort } from '../../kit/VirtualTable.svelte';
import type { Session } from '../../session/session.svelte';

/** The rows, order and selection of one variable's entities. */
export class EntityGrid {
  search = $state('');
  sort: Sort = $state.raw({ column: 'name', descending: false });
  ticked: ReadonlySet<string | number> = $state.raw(new Set());

  private readonly statements: Project['statements'] = $derived.by(
    () => this.session.project.statements,
  );
  readonly attributes: Attribute[] = $derived.by(() =>
    attributesOf(this.session.project, this.variable),
  );
  readonly all: Entity[] = $derived.by(() => entitiesOf(this.session.project, this.variable));
  private readonly use: Map<Id, number> = $derived.by(() =>
    entityUse({ statements: this.statements }, this.variable),
  );
  private readonly sorted: Entity[] = $derived.by(() => this.inOrder());
  readonly rows: Entity[] = $derived.by(() => {
    const wanted = fold(this.search.trim());
    if (wanted === '') return this.sorted;
    return this.sorted.filter(({ value, attributes }) =>
      fold([value, ...Object.values(attributes)].join('\n')).includes(wanted),
    );
  });
  readonly selection: Entity[] = $derived(this.rows.filter(({ id }) => this.ticked.has(id)));
  readonly unused: Entity[] = $derived(this.all.filter((entity) => this.countOf(entity) === 0));

  constructor(
    private readonly session: Session,
    readonly variable: Id,
  ) {}

  countOf({ id }: Entity): number {
    return this.use.get(id) ?? 0;
  }

  parentNameOf({ parent }: Entity): string {
    return this.session.project.entities.get(parent ?? '')?.value ?? '';
  }

  untick(): void {
    this.ticked = new Set();
  }

  private inOrder(): Entity[] {
    const { column, descending } = this.sort;
    const sign = descending ? -1 : 1;
    const byName = [...this.all].sort((a, b) => compareLabels(a.value.trim(), b.value.trim()));
    if (column === 'name') return descending ? byName.reverse() : byName;
    if (column === 'statements')
      return byName.sort((a, b) => sign * (this.countOf(a) - this.countOf(b)));
    const textOf = (entity: Entity): string =>
      column === 'parent' ? this.parentNameOf(entity) : (entity.attributes[column] ?? '');
    return byName.sort((a, b) => sign * compareLabels(textOf(a), textOf(b)));
  }
}
