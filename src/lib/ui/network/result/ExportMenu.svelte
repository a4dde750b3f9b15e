<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Positions } from '$lib/analysis/layout/positions';
  import { safeFileName } from '$lib/formats/file-names';
  import { formatsFor, type ExportFormat } from '$lib/formats/networks/formats';
  import type { CsvOptions } from '$lib/formats/tables/write-csv';
  import { UserError } from '$lib/model/errors';
  import { formatCount } from '$lib/model/text/words';
  import { compactOptions, type NetworkOptions } from '$lib/network/options/options';
  import { writeNetworkFile, type ExportProgress } from '$lib/workers/network-export';
  import Dialog from '../../kit/Dialog.svelte';
  import { download } from '../../kit/download';
  import Menu, { type MenuItem } from '../../kit/Menu.svelte';
  import { Preference } from '../../kit/preference.svelte';
  import Progress from '../../kit/Progress.svelte';
  import { toasts } from '../../kit/toasts.svelte';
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
  /** An export that ends sooner needs no dialog. */
  const QUIET_MS = 500;
  const session = useSession();
  const csv = new Preference<Required<CsvOptions>>('network-csv', {
    separator: ';',
    decimalComma: false,
    bom: false,
  });
  let csvOpen = $state(false);
  let paragraph: string | undefined = $state();
  let waitingFor: AbortController | undefined = $state.raw();
  let progress: ExportProgress = $state.raw({});
  const megabytes: number = $derived(Math.round((progress.bytes ?? 0) / 1e6));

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
    const job = new AbortController();
    const timer = setTimeout(() => (waitingFor = job), QUIET_MS);
    progress = {};
    try {
      if (!(await session.flush()))
        throw new UserError(
          'Your latest changes are not saved yet, and the export would lack them. Try again once the header says “Saved”.',
        );
      const { blob, extension } = await writeNetworkFile(
        request,
        (news) => (progress = { ...progress, ...news }),
        job.signal,
      );
      download(blob, safeFileName(name, extension), blob.type);
    } catch (error) {
      toasts.showError(error);
    } finally {
      clearTimeout(timer);
      if (waitingFor === job) waitingFor = undefined;
    }
  }

  function cancel(): void {
    waitingFor?.abort();
  }

  function writeOptions(): void {
    const json = JSON.stringify(compactOptions(options), null, 2);
    download(`${json}\n`, safeFileName(`${stem} - options`, 'json'), 'application/json');
  }

  function describe(): void {
    methods().then(
      (text) => (paragraph = text),
      (error) => toasts.showError(error),
    );
  }
</script>

<Menu label="Export" look="primary" icon={Download} {items} {disabled} />

{#if waitingFor}
  <Dialog title="Exporting" onclose={cancel}>
    <Progress
      label={megabytes > 0 ? `${formatCount(megabytes)} MB written…` : 'Writing the file…'}
      fraction={progress.percent && progress.percent / 100}
      oncancel={cancel}
    />
  </Dialog>
{/if}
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
