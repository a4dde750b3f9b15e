import type { NetworkOptions } from '$lib/network/options/options';
import type { Network, StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import { required } from '$lib/model/errors';
import { NetworkClient, type NetworkRequest } from '$lib/workers/network';
import { isCancellation } from '$lib/workers/worker-client';
import { toasts } from '../../kit/toasts.svelte';
import type { Session } from '../../session/session.svelte';
import type { NetworkState } from '../network-state.svelte';

/** Long enough to read a quote in its document and come back to a worker that has the project. */
const KEEP_WORKER_MS = 120_000;
const client = new NetworkClient();
let stopTimer: ReturnType<typeof setTimeout> | undefined;

/** Keeps the result and its quotes in step with the options and the project. Create it in a component. */
export class LiveResult {
  /** The last result stays on show while the next is computed. */
  slice: Slice | undefined = $state.raw();
  error: unknown = $state.raw();
  busy = $state(true);
  private found: { readonly target: Target; readonly groups: StatementGroup[] } | undefined =
    $state.raw();
  private requests = 0;

  constructor(
    private readonly session: Session,
    private readonly state: NetworkState,
  ) {
    $effect(() => {
      clearTimeout(stopTimer);
      return () => (stopTimer = setTimeout(() => client.stop(), KEEP_WORKER_MS));
    });
    $effect(() => {
      void session.revision;
      void this.compute({
        viewpoint: { ...session.viewpoint, revision: session.revision },
        options: state.options,
        slice: state.slice,
      });
    });
    $effect(() => {
      const { target } = state;
      if (!target || !this.slice) return;
      let wanted = true;
      client.behind(this.requestFor(this.slice), target).then(
        (groups) => wanted && (this.found = { target, groups }),
        (error) => wanted && toasts.showError(error),
      );
      return () => (wanted = false);
    });
  }

  /** The statements behind the chosen target, once they are known. */
  get quotes(): StatementGroup[] | undefined {
    return this.found?.target === this.state.target ? this.found?.groups : undefined;
  }

  /** Another network, which leaves the one on show alone. */
  async other(options: NetworkOptions): Promise<Network> {
    const { network } = await client.once({ viewpoint: this.session.viewpoint, options });
    return required(network, 'network');
  }

  methods(): Promise<string> {
    return client.methods({ viewpoint: this.session.viewpoint, options: this.state.options });
  }

  private requestFor({ options, index }: Slice): NetworkRequest {
    return { viewpoint: this.session.viewpoint, options, slice: index };
  }

  private async compute(request: NetworkRequest): Promise<void> {
    const number = ++this.requests;
    this.busy = true;
    try {
      this.slice = await client.live(request);
      this.error = undefined;
    } catch (error) {
      if (isCancellation(error)) return;
      this.slice = undefined;
      this.error = error;
    } finally {
      if (number === this.requests) this.busy = false;
    }
  }
}
