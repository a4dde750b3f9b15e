import type { Point } from '$lib/analysis/layout/frame';
import type { Place } from '$lib/analysis/layout/positions';
import type { Tie } from '$lib/analysis/picture/ties';
import { tiesAt, type Drawing } from '$lib/figures/network/drawing';
import { markNear, tieNear } from '$lib/figures/network/hit';
import type { Theme } from '$lib/figures/network/theme';
import { wrapLabel, type Label, type TextBlock } from '$lib/figures/network/labels';
import {
  labelsOf,
  linesOf,
  marksOf,
  type Mark,
  type Size,
  type TieLine,
  type Viewport,
} from '$lib/figures/network/scene';
import { after, nextFrame, type Cancel } from '../kit/schedule';
import { contextOf, measureText } from './measure-text';
import { paintLabels, paintLines, paintMarks, paintPin, paintRing, reset } from './paint';
import { TieLayer } from './tie-layer';

/** A node by its place in the drawing, or a tie. */
export type Part = number | Tie;

export interface Content {
  readonly drawing: Drawing;
  /** By node. */
  readonly places: readonly Place[];
  readonly theme: Theme;
  readonly selected: Part | undefined;
}

/** Up to this many ties are painted afresh in every frame. */
const LIGHT_LOAD = 600;
const REST_MS = 100;
const NODE_BAR_HEIGHT = 46;
const FADED = 0.2;

/** Paints a drawing on two canvases, ties below and the rest above, at most once a frame. */
export class Stage {
  view: Viewport = { x: 0, y: 0, k: 1 };
  size: Size = { width: 0, height: 0 };
  private content?: Content;
  private hovered?: number;
  private marks: readonly Mark[] = [];
  /** Kept while the view only moves, so that labels do not hop about. */
  private labels?: { readonly k: number; readonly placed: readonly Label[] };
  private tiesStale = true;
  private cancelPaint?: Cancel;
  private cancelRest?: Cancel;
  private readonly texts = new Map<string, TextBlock>();
  private readonly tieLayer: TieLayer;
  private readonly top: CanvasRenderingContext2D;

  constructor(below: HTMLCanvasElement, above: HTMLCanvasElement) {
    this.tieLayer = new TieLayer(below);
    this.top = contextOf(above);
  }

  show(content: Content): void {
    const { drawing, places, theme } = this.content ?? {};
    this.tiesStale ||=
      drawing !== content.drawing || places !== content.places || theme !== content.theme;
    if (drawing !== content.drawing) this.hovered = undefined;
    this.content = content;
    this.labels = undefined;
    this.request();
  }

  look(view: Viewport, size: Size = this.size): void {
    this.view = view;
    this.size = size;
    this.tiesStale = true;
    this.request();
  }

  hover(node: number | undefined): void {
    if (node === this.hovered) return;
    this.hovered = node;
    this.request();
  }

  nodeAt(at: Point, reach: number): Mark | undefined {
    return markNear(this.marks, at, reach);
  }

  /** With a node selected, its own ties stand out, and so come first. */
  tieAt(at: Point, reach: number): Tie | undefined {
    if (!this.content) return undefined;
    const { drawing, selected } = this.content;
    const among = (ties: readonly Tie[]): Tie | undefined => tieNear(this.linesOf(ties), at, reach);
    // In a thicket, every tap would hit some tie.
    const distinct = drawing.ties.length <= LIGHT_LOAD ? drawing.ties : [];
    return among(this.tiesOf(selected)) ?? among(distinct);
  }

  close(): void {
    this.cancelPaint?.();
    this.cancelRest?.();
    this.tieLayer.stop();
  }

  private request(): void {
    this.cancelPaint ??= nextFrame(() => {
      this.cancelPaint = undefined;
      if (this.content) this.paint(this.content);
    });
  }

  private paint(content: Content): void {
    const { drawing, places, theme } = content;
    this.marks = marksOf(drawing, places, this.view, theme);
    if (this.tiesStale) this.paintTies(drawing);
    this.paintTop(content);
  }

  private paintTies({ ties }: Drawing): void {
    this.tiesStale = false;
    const light = ties.length <= LIGHT_LOAD;
    if (light) this.tieLayer.paintNow(this.linesOf(ties), this.view, this.size);
    else this.tieLayer.follow(this.view);
    this.cancelRest?.();
    this.cancelRest = after(REST_MS, () => {
      if (this.tiesStale) return;
      if (!light) this.tieLayer.paintGradually(this.linesOf(ties), this.view, this.size);
      this.labels = undefined;
      this.request();
    });
  }

  private paintTop({ drawing, places, theme, selected }: Content): void {
    const { top, marks, hovered } = this;
    const selectedTies = this.tiesOf(selected);
    const lit = new Set([
      selected,
      ...selectedTies.flatMap(({ source, target }) => [source, target]),
    ]);
    const standsOut = ({ node }: Mark): boolean =>
      selected === undefined ? !drawing.nodes[node].outOfFocus : lit.has(node);
    const clear = marks.filter(standsOut);

    this.tieLayer.dim(selected !== undefined);
    reset(top, this.size);
    top.globalAlpha = FADED;
    paintMarks(
      top,
      marks.filter((mark) => !standsOut(mark)),
    );
    top.globalAlpha = 1;
    paintLines(top, this.linesOf(selectedTies));
    if (hovered !== selected) paintLines(top, this.linesOf(this.tiesOf(hovered)));
    paintMarks(top, clear);
    for (const mark of clear) if (places[mark.node].pinned) paintPin(top, mark, theme);

    const singled = [selected, hovered].flatMap((part) =>
      typeof part === 'number' ? marks[part] : [],
    );
    for (const mark of singled) paintRing(top, mark, theme);
    if (!this.labels || Math.abs(Math.log(this.view.k / this.labels.k)) > 0.1)
      this.labels = { k: this.view.k, placed: this.labelsOf(drawing.look.labels ? clear : []) };
    const { placed } = this.labels;
    const unnamed = singled.filter((mark) => !placed.some(({ node }) => node === mark.node));
    paintLabels(top, [...placed, ...this.labelsOf(unnamed)], marks, theme);
  }

  private tiesOf(part: Part | undefined): readonly Tie[] {
    if (part === undefined || !this.content) return [];
    return typeof part === 'number' ? tiesAt(this.content.drawing.ties, part) : [part];
  }

  private linesOf(ties: readonly Tie[]): TieLine[] {
    if (!this.content) return [];
    return linesOf(this.content.drawing, ties, this.marks, this.size, this.content.theme);
  }

  private labelsOf(marks: readonly Mark[]): Label[] {
    const textOf = (node: number): TextBlock => {
      const name = this.content?.drawing.nodes[node].name ?? '';
      const text = this.texts.get(name) ?? wrapLabel(name, measureText);
      this.texts.set(name, text);
      return text;
    };
    const { width, height } = this.size;
    const covered = typeof this.content?.selected === 'number' ? NODE_BAR_HEIGHT : 0;
    return labelsOf(marks, textOf, { width, height: height - covered });
  }
}
