import { untrack } from 'svelte';
import type { Point } from '$lib/analysis/layout/frame';
import { placesOf, positionsOf, type Place, type Places } from '$lib/analysis/layout/positions';
import { attributeNamesOf, nodesOf } from '$lib/analysis/picture/nodes';
import type { TieRule } from '$lib/analysis/picture/ties';
import type { StabilityByName } from '$lib/analysis/views/findings';
import { drawingOf, type Drawing, type MeasuredNetwork } from '$lib/figures/network/drawing';
import { fittingLook, isCentrality, type Look } from '$lib/figures/network/look';
import { required } from '$lib/model/errors';
import type { OnProgress } from '$lib/model/progress';
import { sameValue } from '$lib/model/stamps/fields';
import type { NetworkOptions } from '$lib/network/options/options';
import type { Network } from '$lib/network/results';
import { Preference } from '../kit/preference.svelte';
import { Task } from '../kit/task.svelte';
import { explain } from '../kit/toasts.svelte';
import { sameLayout, type Arrangement } from './arrangement';
import { Preparation, type Compute } from './preparation';

interface Input {
  readonly network: Network;
  readonly options: NetworkOptions;
  readonly rule: TieRule;
  readonly revision: number;
  readonly saved: Arrangement | undefined;
}

type Choices = Partial<Omit<Look, 'threshold'>>;

/** The state of one network picture: what is shown, where, and how it looks. */
export class Picture {
  measured: MeasuredNetwork | undefined = $state.raw();
  places: Places = $state.raw(new Map());
  /** Comes later than the picture, since it takes many resamples. */
  stability: StabilityByName | undefined = $state.raw();
  threshold = $state(0);
  /** The key of the node whose neighbourhood is singled out. */
  focus: string | undefined = $state();
  /** Rises whenever the nodes are laid out anew. */
  layouts = $state(0);
  readonly task = new Task<Input>();
  private readonly preparation: Preparation;

  private readonly choices: Preference<Choices>;
  private input?: Input;
  /** What the picture on show was made from. */
  private shown?: Input & { readonly seed: number };
  private restored?: Arrangement;
  private seed = 1;

  readonly look: Look | undefined = $derived.by(
    () =>
      this.measured && {
        ...fittingLook(this.choices.value, this.measured.everyone ?? this.measured.network),
        threshold: this.threshold,
      },
  );
  readonly drawing: Drawing | undefined = $derived(
    this.measured &&
      this.look &&
      drawingOf({ ...this.measured, stability: this.stability }, this.look, this.focus),
  );
  /** By node. */
  readonly points: Place[] = $derived(
    this.drawing?.nodes.map(({ key }) => required(this.places.get(key), 'position')) ?? [],
  );
  readonly attributes: string[] = $derived(
    this.measured ? attributeNamesOf(this.measured.network) : [],
  );
  /** What has to be in view. In a series that is the nodes of all slices, so the view stays still. */
  readonly framed: Point[] = $derived.by(() => {
    const { measured, drawing, places } = this;
    const inFocus = this.points.filter((_, node) => !drawing?.nodes[node].outOfFocus);
    if (!measured?.everyone || (this.focus !== undefined && inFocus.length > 0)) return inFocus;
    return nodesOf(measured.everyone).flatMap(({ key }) => places.get(key) ?? []);
  });

  constructor(projectId: string, compute: Compute) {
    this.choices = new Preference<Choices>(`picture:${projectId}`, {});
    this.preparation = new Preparation(compute);
  }

  /** Why the picture is not up to date. */
  get problem(): string | undefined {
    if (this.task.status === 'cancelled')
      return `Drawing was cancelled${this.measured ? ', so the picture is out of date' : ''}.`;
    return this.task.error ? explain(this.task.error) : undefined;
  }

  get arrangement(): Arrangement | undefined {
    const { places, shown } = this;
    return shown && { options: shown.options, positions: positionsOf(places) };
  }

  show(input: Input): void {
    const sameOptions = sameValue(input.options, this.input?.options);
    const isNextSlice = sameOptions && input.saved === this.input?.saved;
    this.input = input;
    // A playing series must not keep cancelling its own layout: the newest slice follows it.
    if (!(isNextSlice && untrack(() => this.task.busy))) void this.refresh();
  }

  choose(choices: Choices): void {
    this.choices.value = { ...this.choices.value, ...choices };
    if (choices.colourBy ?? choices.sizeBy) void this.refresh();
  }

  setThreshold(threshold: number): void {
    this.threshold = threshold;
  }

  setFocus(key: string | undefined): void {
    this.focus = key;
  }

  move(key: string, to: Point): void {
    // Positions are stored as whole numbers, and the picture must be the same after a reload.
    const place = { x: Math.round(to.x), y: Math.round(to.y), pinned: true };
    this.places = new Map(this.places).set(key, place);
  }

  pin(keys: Iterable<string>, pinned: boolean): void {
    const places = new Map(this.places);
    for (const key of keys) places.set(key, { ...required(places.get(key), 'position'), pinned });
    this.places = places;
  }

  /** Another layout of the same network. Pinned nodes stay. */
  rearrange(): void {
    this.seed += 1;
    void this.refresh();
  }

  close(): void {
    this.task.cancel();
    this.preparation.close();
  }

  async refresh(): Promise<void> {
    const { input } = this;
    if (!input) return;
    const drawn = await this.task.run((signal, report) => this.prepare(input, signal, report));
    if (drawn && this.input !== drawn) await this.refresh();
  }

  private async prepare(input: Input, signal: AbortSignal, report: OnProgress): Promise<Input> {
    const { network, options, rule, saved } = input;
    const { shown, seed } = this;
    // Saved positions arrive before their network does, and must wait for it.
    const restoring =
      saved !== undefined && saved !== this.restored && sameLayout(saved.options, options);
    const anew = restoring || seed !== shown?.seed || !sameLayout(options, shown.options);
    const pins = (): Places => new Map([...this.places].filter(([, { pinned }]) => pinned));
    const { colourBy, sizeBy } = fittingLook(this.choices.value, network);
    const { measured, places } = await this.preparation.run(
      {
        network,
        rule,
        options,
        version: `${input.revision} ${JSON.stringify(options)}`,
        // In a series, the colouring depends on nodes that this slice may lack.
        withCoalitions: colourBy === 'coalition' || network.time !== undefined,
        centrality: isCentrality(sizeBy) ? sizeBy : undefined,
        anchors: restoring ? placesOf(saved.positions) : anew ? pins() : this.places,
        seed,
      },
      signal,
      report,
    );
    signal.throwIfAborted();
    // A node may have been dragged in the meantime.
    this.places = anew ? places : new Map([...places, ...this.places]);
    this.measured = measured;
    if (restoring) this.restored = saved;
    if (anew) this.layouts += 1;
    // Weights under other options are on another scale.
    if (!sameValue(options, shown?.options)) {
      this.threshold = 0;
      this.focus = undefined;
    }
    this.shown = { ...input, seed };
    return input;
  }
}
