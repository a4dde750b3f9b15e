<script lang="ts">
  import { conflictsOf } from '$lib/merge/review/conflicts';
  import { openQuestions } from '$lib/model/memos';
  import { recipientsOf } from '$lib/model/team/assignments';
  import AgreementTab from '$lib/ui/agreement/AgreementTab.svelte';
  import AssignmentsTab from '$lib/ui/assignments/AssignmentsTab.svelte';
  import CodersTab from '$lib/ui/coders/CodersTab.svelte';
  import Questions from '$lib/ui/memos/Questions.svelte';
  import MergeTab from '$lib/ui/merge/MergeTab.svelte';
  import PublishTab from '$lib/ui/publishing/PublishTab.svelte';
  import SendTab from '$lib/ui/sending/SendTab.svelte';
  import ScreenViews, { type View } from '$lib/ui/shell/ScreenViews.svelte';
  import { useSession } from '$lib/ui/session/session.svelte';

  const session = useSession();
  const coders: View = { id: 'coders', label: 'Coders', content: CodersTab };
  const assignments: View = { id: 'assignments', label: 'Assignments', content: AssignmentsTab };
  // In the order of a study. A coder who was sent an assignment begins with that.
  const views: View[] = $derived([
    ...(recipientsOf(session.whole).size > 0 ? [assignments, coders] : [coders, assignments]),
    { id: 'send', label: 'Send', content: SendTab },
    { id: 'merge', label: 'Merge', content: MergeTab, count: conflictsOf(session.project).length },
    {
      id: 'questions',
      label: 'Questions',
      content: Questions,
      count: openQuestions(session.project).length,
    },
    { id: 'agreement', label: 'Agreement', content: AgreementTab },
    { id: 'publish', label: 'Publish', content: PublishTab },
  ]);
</script>

<ScreenViews screen="team" {views} />
