<script lang="ts">
  import Article from '$lib/ui/help/Article.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<svelte:head><title>{data.title} · DNA Field</title></svelte:head>

<Article html={data.html} />
