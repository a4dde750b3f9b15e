<script lang="ts">
  import { nameOf } from '$lib/model/queries';
  import { counted } from '$lib/model/text/words';
  import RawDataButton from '../device/RawDataButton.svelte';
  import { useSafekeeping } from '../device/safekeeping.svelte';
  import { timeInWords } from '../kit/words';
  import SaveFileButton from '../saving/SaveFileButton.svelte';
  import { useSession } from '../session/session.svelte';
  import Setting from '../kit/Setting.svelte';

  const session = useSession();
  const keeping = useSafekeeping();
  const { file } = keeping;
  const backup = $derived(keeping.row?.backup);
  const link = $derived(file.link.current);
  const current: boolean = $derived(link?.revision === session.revision);
  const fileStatus: string = $derived(
    file.trouble ? 'Paused' : current ? 'Up to date' : 'Updating…',
  );
</script>

<Setting
  title="Last saved file"
  status={backup ? timeInWords(backup.at) : 'None from this device'}
  tone={keeping.backupDue ? 'warning' : backup && keeping.changes === 0 ? 'good' : undefined}
>
  {#if keeping.changes > 0}{counted(keeping.changes, 'change is', 'changes are')} on this device only.{:else if backup}It
    holds every change.{/if}
  Keep a saved file somewhere else: in your email, on a stick or in a synced folder.
  {#snippet actions()}<SaveFileButton look="primary" />{/snippet}
</Setting>

{#if link}
  <Setting
    title="Save a file automatically"
    status={fileStatus}
    tone={file.trouble ? 'warning' : current ? 'good' : undefined}
  >
    “<bdi>{link.handle.name}</bdi>” is updated as you work, unless someone else has changed it.
    {#snippet actions()}<button class="button" onclick={() => file.stop()}>
        Turn off
      </button>{/snippet}
  </Setting>
{:else if file.isPossible}
  <Setting title="Save a file automatically" status="Off">
    Choose a <code>.dna</code> file, and it is kept up to date as you work. Changes that someone
    else makes to it are never overwritten.
    {#snippet actions()}
      <button class="button" onclick={() => file.choose(nameOf(session.whole))}>
        Choose a file
      </button>
    {/snippet}
  </Setting>
{:else}
  <Setting title="Save a file automatically" status="Not in this browser">
    Only Chrome and Edge on a computer can replace a file so that a crash cannot damage it. Here,
    save a file yourself.
  </Setting>
{/if}

<Setting title="Raw data">
  The project exactly as this browser stores it, for someone who is helping you with a fault. It
  includes deleted work.
  {#snippet actions()}<RawDataButton
      project={{ id: session.id, name: nameOf(session.whole) }}
    />{/snippet}
</Setting>
