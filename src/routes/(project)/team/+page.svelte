<script lang="ts">
  import { conflictsOf } from '$lib/merge/conflicts';
  import AgreementTab from '$lib/ui/agreement/AgreementTab.svelte';
  import CodersTab from '$lib/ui/coders/CodersTab.svelte';
  import MergeTab from '$lib/ui/merge/MergeTab.svelte';
  import SendTab from '$lib/ui/sending/SendTab.svelte';
  import ScreenViews, { type View } from '$lib/ui/shell/ScreenViews.svelte';
  import { useSession } from '$lib/ui/session/session.svelte';

  const session = useSession();
  const views: View[] = $derived([
    { id: 'coders', label: 'Coders', content: CodersTab },
    { id: 'send', label: 'Send', content: SendTab },
    { id: 'merge', label: 'Merge', content: MergeTab, count: conflictsOf(session.project).length },
    { id: 'agreement', label: 'Agreement', content: AgreementTab },
  ]);
</script>

<ScreenViews screen="team" {views} />
