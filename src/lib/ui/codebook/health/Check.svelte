<script lang="ts" generics="F extends Finding">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { acceptFinding, type Finding } from '$lib/model/health/findings';
  import type { Findings } from '$lib/model/health/report';
  import { formatCount } from '$lib/model/text/words';
  import ShowMore from '../../kit/ShowMore.svelte';
  import { useSession } from '../../session/session.svelte';

  const FIRST = 5;
  const MORE = 25;

  interface Props {
    title: string;
    /** An address with this as its `check` scrolls to it. */
    name?: string;
    /** Why it matters, in a sentence. */
    about: string;
    findings: Findings<F>;
    describe: Snippet<[F]>;
    fix?: Snippet<[F]>;
    fixAll?: Snippet;
  }
  const { title, name, about, findings, describe, fix, fixAll }: Props = $props();
  const session = useSession();
  let shown = $state(FIRST);

  function showIfAskedFor(section: HTMLElement): void {
    if (name && page.url.searchParams.get('check') === name) section.scrollIntoView();
  }

  function ignore(finding: F): void {
    void session.edit('Ignore a finding', (draft) => acceptFinding(draft, finding), {
      announce: 'That finding will not be shown again.',
    });
  }
</script>

<section class="card stack" aria-label={title} {@attach showIfAskedFor}>
  <div class="row">
    <span class="sign" class:found={findings.total > 0}>
      {#if findings.total > 0}<TriangleAlert />{:else}<CircleCheck />{/if}
    </span>
    <h2>{title}</h2>
    <span class="badge">{findings.total > 0 ? formatCount(findings.total) : 'none'}</span>
    <span class="grow"></span>
    {#if findings.total > 1}{@render fixAll?.()}{/if}
  </div>
  {#if findings.total > 0}
    <p class="small muted">{about}</p>
    <ul class="plain-list">
      {#each findings.listed.slice(0, shown) as finding (finding.key)}
        <li class="row">
          <div class="what">{@render describe(finding)}</div>
          <div class="row">
            {@render fix?.(finding)}
            {#if !session.readOnly}
              <button class="button quiet" onclick={() => ignore(finding)}>Ignore</button>
            {/if}
          </div>
        </li>
      {/each}
    </ul>
    <ShowMore left={findings.listed.length - shown} onclick={() => (shown += MORE)} />
  {/if}
</section>

<style>
  .sign {
    display: flex;
    color: var(--accent);
  }
  .found {
    color: var(--warning);
  }
  li {
    column-gap: var(--space-4);
    justify-content: end;
    padding-block: var(--space-2);
    border-top: 1px solid var(--border);
  }
  li:last-child {
    padding-bottom: 0;
  }
  .what {
    display: flex;
    flex: 1 1 20rem;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
