<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Positions } from '$lib/analysis/layout/positions';
  import { safeFileName } from '$lib/formats/file-names';
  import { formatsFor, type ExportFormat } from '$lib/formats/networks/formats';
  import type { CsvOptions } from '$lib/formats/tables/write-csv';
  import { compactOptions, type NetworkOptions } from '$lib/network/options/options';
  import { networkExportWorker } from '$lib/workers/clients';
  import { download } from '../../kit/download';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { Preference } from '../../kit/preference.svelte';
  import { questions } from '../../kit/questions.svelte';
  import { Task } from '../../kit/task.svelte';
  import TaskDialog from '../../kit/TaskDialog.svelte';
  import { showError } from '../../kit/toasts.svelte';
  import { useSession } from '../../session/session.svelte';
  import CsvDialog from './CsvDialog.svelte';
  import MethodsDialog from './MethodsDialog.svelte';

  interface Props {
    options: NetworkOptions;
    /** Of the files. */
    stem: string;
    disabled: boolean;
    positions: () => Positions | undefined;
    methods: () => Promise<string>;
  }
  const { options, stem, disabled, positions, methods }: Props = $props();
  const session = useSession();
  const csv = new Preference<Required<CsvOptions>>('network-csv', {
    separator: ';',
    decimalComma: false,
    bom: false,
  });
  let csvOpen = $state(false);
  let paragraph: string | undefined = $state();
  const exporting = new Task(showError);

  const items: MenuItem[] = $derived([
    ...formatsFor(options).map(({ format, target, hint }) => ({
      label: target,
      hint,
      run: () => write(format),
    })),
    { label: 'Methods paragraph…', hint: 'These options in words, for a paper', run: describe },
    { label: 'Options', hint: 'JSON for the command line, or for a colleague', run: writeOptions },
    { label: 'CSV settings…', run: () => (csvOpen = true) },
  ]);

  async function write(format: ExportFormat): Promise<void> {
    const request = {
      viewpoint: session.viewpoint,
      options,
      format,
      csv: csv.value,
      positions: positions(),
    };
    const name =
      format === 'edges' || format === 'nodes' || format === 'visone'
        ? `${stem} - ${format}`
        : stem;
    await exporting.run(async (signal, report) => {
      await session.requireStored();
      const file = await networkExportWorker().once((api) => api.write(request, report), signal);
      const choice =
        file.warning &&
        (await questions.choose({
          title: 'Some labels may become the same',
          text: `${file.warning} Short, unique labels avoid that, and come with a key to the full ones.`,
          action: 'Use short labels',
          alternative: 'Keep the full labels',
        }));
      if (choice === 'action') return write('dl-short');
      if (!file.warning || choice)
        await download(file.blob, safeFileName(name, file.extension), file.blob.type);
    });
  }

  function writeOptions(): void {
    const json = JSON.stringify(compactOptions(options), null, 2);
    download(`${json}\n`, safeFileName(`${stem} - options`, 'json'), 'application/json');
  }

  function describe(): void {
    methods().then((text) => (paragraph = text), showError);
  }
</script>

<Menu label="Export" look="primary" icon={Download} {items} {disabled} />

<TaskDialog task={exporting} title="Exporting" label="Writing the file…" />
{#if csvOpen}
  <CsvDialog
    value={csv.value}
    onchange={(value) => (csv.value = value)}
    onclose={() => (csvOpen = false)}
  />
{/if}
{#if paragraph !== undefined}
  <MethodsDialog {paragraph} {stem} onclose={() => (paragraph = undefined)} />
{/if}
