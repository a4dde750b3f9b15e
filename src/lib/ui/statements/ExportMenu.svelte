<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { safeFileName } from '$lib/formats/file-names';
  import type { TableFormat } from '$lib/formats/tables/write-table';
  import { nameOf } from '$lib/model/queries';
  import { download } from '../kit/download';
  import Menu from '../kit/Menu.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';

  const FORMATS: Readonly<Record<TableFormat, string>> = { xlsx: 'Excel (XLSX)', csv: 'CSV' };

  interface Props {
    /** Ends the file's name. */
    subject: string;
    /** What the file will hold: "12 statements". */
    scope: string;
    disabled: boolean;
    write: (format: TableFormat) => Promise<Blob>;
  }
  const { subject, scope, disabled, write }: Props = $props();
  const session = useSession();
  let busy = $state(false);

  async function save(format: TableFormat): Promise<void> {
    const name = safeFileName(`${nameOf(session.project)} ${subject}`, format);
    busy = true;
    try {
      download(await write(format), name);
    } catch (error) {
      toasts.showError(error);
    } finally {
      busy = false;
    }
  }
</script>

<Menu
  label={busy ? 'Exporting…' : 'Export'}
  look="plain"
  icon={Download}
  disabled={disabled || busy}
  items={Object.entries(FORMATS).map(([format, label]) => ({
    label,
    hint: scope,
    run: () => save(format as TableFormat),
  }))}
/>
