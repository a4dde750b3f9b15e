import type { NetworkOptions } from '$lib/network/options/options';
import type { Network, StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import { required } from '$lib/model/errors';
import { networkWorker } from '$lib/workers/clients';
import type { NetworkRequest } from '$lib/workers/network.worker';
import { after, type Cancel } from '../../kit/schedule';
import { Task } from '../../kit/task.svelte';
import { showError } from '../../kit/toasts.svelte';
import type { Session } from '../../session/session.svelte';
import type { NetworkState } from '../network-state.svelte';

/** Long enough to read a quote in its document and come back to a worker that has the project. */
const KEEP_WORKER_MS = 120_000;
const worker = networkWorker();
let cancelStop: Cancel | undefined;

/** Keeps the result and its quotes in step with the options and the project. Create it in a component. */
export class LiveResult {
  private readonly task = new Task<Slice>();
  private readonly found = new Task<{ target: Target; groups: StatementGroup[] }>(showError);
  /** The last result stays on show while the next is computed. */
  readonly slice: Slice | undefined = $derived(this.task.value);
  readonly error: unknown = $derived(this.task.error);
  readonly busy: boolean = $derived(this.task.busy);

  constructor(
    private readonly session: Session,
    private readonly state: NetworkState,
  ) {
    $effect(() => {
      cancelStop?.();
      return () => (cancelStop = after(KEEP_WORKER_MS, () => worker.stop()));
    });
    $effect(() => {
      const viewpoint = { ...session.viewpoint, revision: session.revision };
      const request = { viewpoint, options: state.options, slice: state.slice };
      void this.task.run((signal) => worker.call((api) => api.slice(request), signal));
    });
    $effect(() => {
      const { target } = state;
      if (!target || !this.slice) return;
      const request = this.requestFor(this.slice);
      void this.found.run(async (signal) => ({
        target,
        groups: await worker.call((api) => api.statementsFor(request, target), signal),
      }));
    });
  }

  /** The statements behind the chosen target, once they are known. */
  get quotes(): StatementGroup[] | undefined {
    return this.found.value?.target === this.state.target ? this.found.value?.groups : undefined;
  }

  /** Another network, which leaves the one on show alone. */
  async other(options: NetworkOptions): Promise<Network> {
    const { network } = await worker.call((api) =>
      api.slice({ viewpoint: this.session.viewpoint, options }),
    );
    return required(network, 'network');
  }

  methods(): Promise<string> {
    const request = { viewpoint: this.session.viewpoint, options: this.state.options };
    return worker.call((api) => api.methods(request));
  }

  private requestFor({ options, index }: Slice): NetworkRequest {
    return { viewpoint: this.session.viewpoint, options, slice: index };
  }
}
