<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { TableFormat } from '$lib/formats/tables/write-table';
  import Menu, { type MenuItem } from '../kit/Menu.svelte';
  import { Task } from '../kit/task.svelte';
  import { showError } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { exportFile } from './export-file';

  const FORMATS: Readonly<Record<TableFormat, string>> = { xlsx: 'Excel (XLSX)', csv: 'CSV' };

  interface Props {
    /** Ends the file's name. */
    subject: string;
    /** What the file will hold: "12 statements". */
    scope: string;
    disabled?: boolean;
    write: (format: TableFormat) => Promise<Blob>;
    /** Listed after the tables. */
    more: readonly MenuItem[];
  }
  const { subject, scope, disabled = false, write, more }: Props = $props();
  const session = useSession();
  const exporting = new Task<boolean>(showError);

  function save(format: TableFormat): void {
    void exporting.run(async () => exportFile(session, await write(format), subject, format));
  }
</script>

<Menu
  label={exporting.busy ? 'Exporting…' : 'Export'}
  look="plain"
  icon={Download}
  disabled={disabled || exporting.busy}
  items={[
    ...Object.entries(FORMATS).map(([format, label]) => ({
      label,
      hint: scope,
      run: () => save(format as TableFormat),
    })),
    ...more,
  ]}
/>
