<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { PageInText, Recognition } from '$lib/formats/documents/article';
  import type { Span } from '$lib/model/records';
  import {
    replacementsBetween,
    throughReplacements,
    type Replacement,
  } from '$lib/model/text/text-diff';
  import { counted } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import { AS_TYPED } from '../../kit/keys';

  /** The picture beside its text, in which doubtful words are marked until they are changed. */
  interface Props {
    recognition: Recognition;
    /** As it was recognised. */
    original: string;
    text: string;
    onchange: (text: string) => void;
  }
  const { recognition, original, text, onchange }: Props = $props();
  const LONGEST_SIDE = 2400;
  let typed: string = $derived(text);
  let page = $state(0);
  let isZoomed = $state(false);
  let field: HTMLTextAreaElement;
  let marks: HTMLElement;

  const edits: Replacement[] = $derived(replacementsBetween(original, typed));
  const moved = (span: Span): Span => throughReplacements(span, edits).span;
  const doubts: Span[] = $derived(
    recognition.doubtfulWords
      .filter(({ start, stop }) => !edits.some(({ from, to }) => from <= stop && to >= start))
      .map(moved),
  );
  const pageStarts: number[] = $derived(
    recognition.pages.map(({ start }) => moved({ start, stop: start }).start),
  );

  function followCaret(): void {
    page = Math.max(
      pageStarts.findLastIndex((start) => start <= field.selectionStart),
      0,
    );
  }

  function selectNextDoubt(): void {
    const next = Math.max(
      doubts.findIndex(({ start }) => start >= field.selectionEnd),
      0,
    );
    field.focus({ preventScroll: true });
    field.setSelectionRange(doubts[next].start, doubts[next].stop);
    marks.querySelectorAll('mark')[next].scrollIntoView({ block: 'nearest' });
    followCaret();
  }

  /** Drawn on a canvas, which can stand a picture upright that was taken on its side. */
  function draw(canvas: HTMLCanvasElement, { picture, rotation }: PageInText): () => void {
    let isCurrent = true;
    const show = (bitmap: ImageBitmap): void => {
      const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
      const [width, height] = [bitmap.width * scale, bitmap.height * scale];
      const context = isCurrent ? canvas.getContext('2d') : null;
      if (context) {
        [canvas.width, canvas.height] = rotation % 180 === 0 ? [width, height] : [height, width];
        context.translate(canvas.width / 2, canvas.height / 2);
        context.rotate((rotation * Math.PI) / 180);
        context.drawImage(bitmap, -width / 2, -height / 2, width, height);
      }
      bitmap.close();
    };
    if (picture) createImageBitmap(picture).then(show, () => (canvas.width = 0));
    return () => (isCurrent = false);
  }
</script>

<div class="sides">
  <section aria-label="Picture">
    <div class="row tools">
      <span class="grow small">Page {page + 1} of {recognition.pages.length}</span>
      {#if recognition.pages.length > 1}
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={page === 0}
          onclick={() => (page -= 1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={page === recognition.pages.length - 1}
          onclick={() => (page += 1)}
        />
      {/if}
      <IconButton
        icon={isZoomed ? ZoomOut : ZoomIn}
        label={isZoomed ? 'Fit the picture' : 'Enlarge the picture'}
        onclick={() => (isZoomed = !isZoomed)}
      />
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="pane" role="group" aria-label="Page {page + 1}" tabindex="0" data-autofocus>
      <canvas class:zoomed={isZoomed} {@attach (canvas) => draw(canvas, recognition.pages[page])}
      ></canvas>
    </div>
  </section>
  <section aria-label="Recognised text">
    <div class="row tools">
      <span class="grow small" role="status">{counted(doubts.length, 'doubtful word')}</span>
      <button type="button" class="button" disabled={doubts.length === 0} onclick={selectNextDoubt}>
        Next doubtful word
      </button>
    </div>
    <div class="pane writing">
      <!-- A text field cannot mark words, so the marks lie behind it on a copy of its text. -->
      <div class="layers">
        <!-- prettier-ignore -->
        <div class="marks" dir="auto" aria-hidden="true" bind:this={marks}>{#each doubts as { start, stop }, at (start)}{typed.slice(doubts[at - 1]?.stop ?? 0, start)}<mark>{typed.slice(start, stop)}</mark>{/each}{`${typed.slice(doubts.at(-1)?.stop ?? 0)}\n`}</div>
        <textarea
          aria-label="Text"
          dir="auto"
          {...AS_TYPED}
          bind:this={field}
          bind:value={typed}
          onchange={() => onchange(typed)}
          onkeydown={({ key }) => key === 'Escape' && onchange(typed)}
          onkeyup={followCaret}
          onpointerup={followCaret}></textarea>
      </div>
    </div>
  </section>
</div>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-3);
  }
  .tools {
    min-height: var(--control);
    margin-bottom: var(--space-1);
  }
  .pane {
    height: clamp(14rem, 48dvh, 40rem);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  @media (max-width: 40rem) {
    .pane {
      height: 30dvh;
    }
  }
  .writing:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  canvas {
    display: block;
    width: 100%;
  }
  .zoomed {
    width: 220%;
    max-width: none;
  }
  .layers {
    position: relative;
    min-height: 100%;
  }
  .marks,
  textarea {
    box-sizing: border-box;
    padding: var(--space-2) var(--space-3);
    font: 1rem / 1.6 var(--font-reading);
    white-space: pre-wrap;
    overflow-wrap: break-word;
    unicode-bidi: plaintext;
  }
  .marks,
  mark {
    color: transparent;
  }
  mark {
    background: var(--warning-soft);
    box-shadow: 0 2px var(--warning);
    scroll-margin: 3rem;
  }
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    resize: none;
  }
</style>
