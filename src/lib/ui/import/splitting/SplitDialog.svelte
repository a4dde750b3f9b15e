<script lang="ts">
  import type { Article } from '$lib/formats/documents/article';
  import { baseName } from '$lib/formats/import/file-names/name-patterns';
  import { linesOf, type Line } from '$lib/formats/import/splitting/line-shapes';
  import {
    articleStarts,
    ruleFromMarks,
    splitText,
    unsplitText,
    type Marks,
    type SplitRule,
  } from '$lib/formats/import/splitting/split-rule';
  import { dateIn } from '$lib/formats/text/dates';
  import { counted, excerpt } from '$lib/model/text/words';
  import Dialog from '../../kit/Dialog.svelte';
  import { download } from '../../kit/download';
  import Notice from '../../kit/Notice.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import ShowMore from '../../kit/ShowMore.svelte';
  import type { Split } from './splits.svelte';

  interface Props {
    split: Split;
    onchoose: (rule: SplitRule) => void;
    onclose: () => void;
  }
  const { split, onchoose, onclose }: Props = $props();

  type Part = keyof Marks;
  const PARTS: Readonly<Record<Part, string>> = {
    start: 'First line',
    title: 'Title',
    date: 'Date',
    source: 'Source',
    author: 'Author',
  };
  const ORDER = Object.keys(PARTS) as Part[];
  const STEP = 100;

  let part: Part = $state('start');
  let marks: Marks = $state.raw({});
  let shownLines = $state(STEP);
  let shownArticles = $state(STEP);
  const text: string = $derived(unsplitText(split.whole) ?? '');
  const lines: Line[] = $derived(linesOf(text));
  const rule: SplitRule | undefined = $derived(
    marks.start === undefined ? split.rule : ruleFromMarks(lines, marks),
  );
  const starts: ReadonlySet<number> = $derived(new Set(rule && articleStarts(lines, rule)));
  const articles: Article[] = $derived(rule ? splitText(text, rule) : []);
  const undated: number = $derived(articles.filter(({ date = '' }) => !dateIn(date)).length);

  function mark(line: number): void {
    const isUnmarking = marks[part] === line;
    marks = { ...marks, [part]: isUnmarking ? undefined : line };
    if (!isUnmarking) part = ORDER.find((each) => marks[each] === undefined) ?? part;
  }

  function saveRule(): void {
    const name = `${baseName(split.whole.path)} rule.json`;
    void download(`${JSON.stringify(rule, null, 2)}\n`, name, 'application/json');
  }
</script>

<Dialog title="Split this file" wide {onclose}>
  <p>
    Mark the lines of one article, and the others are found by it. Tap the line
    {part === 'start' ? 'on which an article begins' : `with its ${part}, if it has one`}.
  </p>
  <Segmented
    label="What the next line that you tap is"
    options={ORDER.map((value) => ({ value, label: PARTS[value] }))}
    value={part}
    onchange={(value) => (part = value)}
  />
  <div class="sides">
    <section aria-label="Lines of the file">
      <h3 class="truncate" dir="auto">{split.whole.path}</h3>
      <div class="pane">
        {#each lines.slice(0, shownLines) as line, at (at)}
          {@const own = ORDER.filter((each) => marks[each] === at)}
          <button
            type="button"
            class="line"
            class:begins={at > 0 && starts.has(at)}
            aria-pressed={own.length > 0}
            onclick={() => mark(at)}
          >
            <span class="grow truncate" dir="auto">{excerpt(line.text, 200)}</span>
            {#each own as each (each)}<span class="badge">{PARTS[each]}</span>{/each}
          </button>
        {/each}
        <ShowMore left={lines.length - shownLines} onclick={() => (shownLines += 5 * STEP)} />
      </div>
    </section>
    <section aria-label="Articles">
      <h3 aria-live="polite">
        {counted(articles.length, 'article')}{undated > 0 && rule?.details.date !== undefined
          ? `, ${undated} without a date`
          : ''}
      </h3>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="pane" role="group" aria-label="Result" tabindex="0">
        {#if marks.start !== undefined && articles.length < 2}
          <Notice tone="warning">
            Nothing near this line recurs in the file. Mark the date, or choose another first line.
          </Notice>
        {/if}
        <ol class="plain-list">
          {#each articles.slice(0, shownArticles) as { title, date, source, author, text }, at (at)}
            <li>
              <p class="truncate" dir="auto"><strong>{title || 'No title'}</strong></p>
              <p class="truncate small" dir="auto">
                {[dateIn(date ?? '')?.text ?? 'No date', source, author]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              <p class="truncate small muted" dir="auto">{excerpt(text.slice(0, 500), 200)}</p>
            </li>
          {/each}
        </ol>
        <ShowMore
          left={articles.length - shownArticles}
          onclick={() => (shownArticles += 5 * STEP)}
        />
      </div>
    </section>
  </div>
  {#snippet actions()}
    <button type="button" class="button quiet" disabled={articles.length < 2} onclick={saveRule}>
      Save the rule as a file
    </button>
    <span class="grow"></span>
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button
      type="button"
      class="button primary"
      disabled={articles.length < 2}
      onclick={() => rule && onchoose(rule)}
    >
      Split{articles.length < 2 ? '' : ` into ${counted(articles.length, 'article')}`}
    </button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-3);
  }
  section {
    min-width: 0;
  }
  .pane {
    height: clamp(14rem, 50dvh, 40rem);
    margin-top: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .line {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    width: 100%;
    min-height: var(--control);
    padding: 0 var(--space-2);
    border: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  .line:hover {
    background: var(--sunken);
  }
  .line[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  .begins {
    border-top: 2px solid var(--accent);
  }
  .badge {
    flex: none;
  }
  li {
    padding: var(--space-2);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
</style>
