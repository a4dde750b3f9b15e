<script lang="ts">
  import type { HistoryRow } from '$lib/db/database';
  import { findRecord } from '$lib/model/project';
  import { formatDateTime, localWallTime } from '$lib/model/time';
  import { useSession } from '../shell/session.svelte';

  const { row }: { row: HistoryRow } = $props();
  const session = useSession();
  const when: string = $derived(formatDateTime(localWallTime(new Date(row.at))).slice(0, -3));
</script>

<span class="small muted">
  <bdi>{findRecord(session.project, 'coders', { id: row.coder })?.name}</bdi>
  · <time datetime={when}>{when.replace('T', ' ')}</time>
</span>
