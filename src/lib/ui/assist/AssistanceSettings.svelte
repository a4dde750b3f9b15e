<script lang="ts">
  import { ASSISTANCE_SETTING, isAssisted } from '$lib/assist/switches';
  import { setSetting } from '$lib/model/edits/settings';
  import { allStatements } from '$lib/model/project';
  import { proposalSentence } from '$lib/model/proposal-share';
  import { counted } from '$lib/model/text/words';
  import { useSession } from '../session/session.svelte';
  import Quality from './Quality.svelte';
  import RoleSettings from './RoleSettings.svelte';

  const session = useSession();
  const dismissed: number = $derived(
    [...session.project.dismissals.values()].filter(({ coder }) => coder === session.coder?.id)
      .length,
  );

  function setAssisted(isOn: boolean): void {
    void session.edit(`Switch proposals ${isOn ? 'on' : 'off'}`, (draft) =>
      setSetting(draft, ASSISTANCE_SETTING, isOn ? 'on' : 'off'),
    );
  }

  function forgetDismissals(): void {
    void session.edit('Propose dismissed passages again', (draft) =>
      draft.removeWhere('dismissals', ({ coder }) => coder === draft.coder),
    );
  }
</script>

<div class="stack">
  <div>
    <label class="choice">
      <input
        type="checkbox"
        checked={isAssisted(session.project)}
        disabled={!session.may('editCoders')}
        onchange={({ currentTarget }) => setAssisted(currentTarget.checked)}
      />
      Propose passages and values while coding
    </label>
    <p class="muted">
      Proposals are learnt on this device, from the statements that each coder may see. Nothing is
      coded until a person takes it. This switch holds for the whole project, and travels with its
      files.
      {proposalSentence(allStatements(session.project))}
    </p>
  </div>
  {#if dismissed > 0}
    <div class="row">
      <p class="grow">You have dismissed {counted(dismissed, 'passage')}.</p>
      <button class="button" onclick={forgetDismissals}>Propose them again</button>
    </div>
  {/if}
  {#if isAssisted(session.project)}
    <Quality />
    <RoleSettings disabled={!session.may('editStatementTypes')} />
  {/if}
</div>
