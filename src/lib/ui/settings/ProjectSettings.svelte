<script lang="ts">
  import { setSetting } from '$lib/model/edits/settings';
  import { NAME_SETTING, nameOf, statementCount } from '$lib/model/queries';
  import { counted } from '$lib/model/text/words';
  import { questions } from '../kit/questions.svelte';
  import { useSession } from '../session/session.svelte';
  import Setting from '../kit/Setting.svelte';

  const session = useSession();

  async function rename(): Promise<void> {
    const name = await questions.askText({
      title: 'Rename the project',
      label: 'Project name',
      value: nameOf(session.whole),
      action: 'Rename',
    });
    if (name)
      await session.edit('Rename the project', (draft) => setSetting(draft, NAME_SETTING, name));
  }
</script>

<Setting title="Name">
  <bdi>{nameOf(session.whole)}</bdi>, with {counted(session.project.documents.size, 'document')} and
  {counted(statementCount(session.project), 'statement')}
  {#snippet actions()}
    <button class="button" disabled={session.readOnly} onclick={rename}>Rename</button>
  {/snippet}
</Setting>
