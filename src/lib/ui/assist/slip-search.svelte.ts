import { onDestroy, untrack } from 'svelte';
import type { Slips } from '$lib/assist/review';
import { isAssisted } from '$lib/assist/switches';
import { sharedLength } from '$lib/assist/text/reading';
import { isAccepted } from '$lib/model/health/findings';
import { findLive, statementsIn } from '$lib/model/project';
import type { Statement } from '$lib/model/records';
import { Task } from '../kit/task.svelte';
import type { Session } from '../session/session.svelte';
import { inOwnWorker } from './own-worker';
import { subjectOf } from './subject';

/** "Possibly miscoded" and "Possibly missed". They are sought once; a finding goes when it is mended or ignored. */
export class SlipSearch {
  readonly task = new Task<Slips>();
  readonly available: boolean;
  readonly miscoded: readonly (Slips['miscoded'][number] & { readonly statement: Statement })[];
  readonly missed: Slips['missed'];

  /** Create it while a component starts. */
  constructor(private readonly session: Session) {
    const { project } = $derived(session);
    this.available = $derived(isAssisted(project) && project.statements.size > 0);
    this.miscoded = $derived(
      (this.task.value?.miscoded ?? []).flatMap((finding) => {
        const statement = findLive(project, 'statements', finding);
        const value = project.entities.get(String(statement?.values[finding.variable]))?.value;
        return statement && value === finding.coded && !isAccepted(project, finding)
          ? [{ ...finding, statement }]
          : [];
      }),
    );
    this.missed = $derived(
      (this.task.value?.missed ?? []).filter(
        (finding) =>
          !isAccepted(project, finding) &&
          !statementsIn(project, finding.document).some((each) => sharedLength(each, finding) > 0),
      ),
    );
    $effect(() => {
      if (this.available) untrack(() => this.run());
    });
    onDestroy(() => this.task.cancel());
  }

  run(): void {
    void this.task.run(inOwnWorker((api, report) => api.slips(subjectOf(this.session), report)));
  }
}
