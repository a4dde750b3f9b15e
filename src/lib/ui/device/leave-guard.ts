import { beforeNavigate, goto } from '$app/navigation';
import { counted } from '$lib/model/text/words';
import { questions } from '../kit/questions.svelte';
import type { Session } from '../session/session.svelte';

/** Edits that are not stored exist in this session only, so nobody leaves it with them unawares. */
export function guardUnsaved(session: Session): void {
  let allowed = false;

  async function leaveOnceSafe(destination: URL): Promise<void> {
    allowed =
      (!session.saveError && (await session.flush())) ||
      (await questions.confirm({
        title: 'Leave with changes that are not stored?',
        text: `${counted(session.unsaved, 'change')} could not be stored on this device, and may be lost. Stay and save a file first, unless you have done so.`,
        action: 'Leave anyway',
        danger: true,
      }));
    if (allowed) await goto(destination);
  }

  beforeNavigate(({ to, willUnload, cancel }) => {
    const staying = !willUnload && to?.url.searchParams.get('project') === session.id;
    if (session.unsaved === 0 || staying || allowed) return;
    // When the page itself is closed, this makes the browser ask.
    cancel();
    if (to && !willUnload) void leaveOnceSafe(to.url);
  });
}
