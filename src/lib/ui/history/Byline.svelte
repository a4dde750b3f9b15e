<script lang="ts">
  import type { HistoryRow } from '$lib/db/database';
  import { findRecord } from '$lib/model/project';
  import { timeInWords } from '../kit/words';
  import { useSession } from '../session/session.svelte';

  const { row }: { row: HistoryRow } = $props();
  const session = useSession();
</script>

<span class="small muted">
  <bdi>{findRecord(session.project, 'coders', { id: row.coder })?.name || 'A removed coder'}</bdi>
  · <time datetime={new Date(row.at).toISOString()}>{timeInWords(row.at)}</time>
</span>
