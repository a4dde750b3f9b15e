<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { nameOf } from '$lib/model/queries';
  import BackupButton from '../device/BackupButton.svelte';
  import UpdateButton from '../device/UpdateButton.svelte';
  import { helpLink } from '../help/help-link';
  import type { HelpPage } from '../help/pages';
  import Tabs from '../kit/Tabs.svelte';
  import CoderButton from './CoderButton.svelte';
  import { SCREENS, startLink, type Screen } from '../session/links';
  import Logo from '../kit/Logo.svelte';
  import SaveStatus from './SaveStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import UndoButtons from './UndoButtons.svelte';

  const HELP: Readonly<Record<Screen, HelpPage>> = {
    code: 'coding',
    statements: 'codebook',
    codebook: 'codebook',
    network: 'networks',
    analysis: 'analysis',
    team: 'teamwork',
    settings: 'keeping-data-safe',
  };

  const { screen }: { screen: Screen } = $props();
  const session = useSession();
  const screens = Object.keys(SCREENS) as Screen[];
</script>

<header>
  <div class="project">
    <a class="button quiet icon" href={startLink()} aria-label="All projects" title="All projects">
      <Logo />
    </a>
    <strong class="truncate" dir="auto" title={nameOf(session.whole)}>
      {nameOf(session.whole)}
    </strong>
  </div>
  <div class="screens">
    <Tabs
      label="Screens"
      tabs={screens.map((each) => ({
        href: session.lastPlace.link(each),
        label: SCREENS[each],
        current: each === screen,
      }))}
    />
  </div>
  <div class="tools">
    <UpdateButton />
    <UndoButtons />
    <SaveStatus />
    <BackupButton />
    <CoderButton />
    <a class="button quiet icon" href={helpLink(HELP[screen])} aria-label="Manual" title="Manual">
      <CircleQuestionMark />
    </a>
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-3);
    align-items: center;
    padding: 0 var(--space-2);
    background: var(--surface);
    box-shadow: inset 0 -1px var(--border);
  }
  .project,
  .tools {
    display: flex;
    gap: var(--space-1);
    align-items: center;
    min-height: 3rem;
  }
  .project {
    /* Fixed, so that the tabs stay where they are when the tools grow. */
    flex: 0 0 clamp(7rem, 100vw - 76rem, 24rem);
    min-width: 6rem;
  }
  .tools {
    flex: 1 1 auto;
    flex-wrap: wrap;
    justify-content: end;
  }
  .screens {
    align-self: end;
    min-width: 0;
  }
  @media (width < 82rem) {
    .project {
      flex: 1 1 0;
    }
    .screens {
      order: 1;
      width: 100%;
    }
    .tools {
      flex-grow: 0;
    }
  }
  @media (width < 40rem) {
    header {
      column-gap: 0;
      padding: 0;
    }
    .project {
      flex: none;
      min-width: 0;
    }
    .project strong {
      display: none;
    }
    .tools {
      flex: 1 1 0;
      flex-wrap: nowrap;
      gap: 0;
      min-width: 0;
    }
    .project,
    .tools {
      min-height: var(--control);
    }
  }
</style>
