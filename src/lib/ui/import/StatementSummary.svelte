<script lang="ts">
  import { statementRemarks, type Plan } from '$lib/formats/import/plan';
  import Notice from '../kit/Notice.svelte';

  const { plan }: { plan: Plan } = $props();
  const remarks: string[] = $derived(statementRemarks(plan));
</script>

{#if remarks.length > 0}<Notice>{remarks.join(' ')}</Notice>{/if}
