import type { Id, Value } from '$lib/model/records';
import type { Session } from '../session/session.svelte';

export type Progress = 'all' | 'toDo' | 'done';

/**
 * What the Code screen keeps while the coder visits other screens. It holds names and search
 * words, so it stays in memory and is gone after a reload or a change of coder.
 */
export class ScreenState {
  sideTab: 'documents' | 'search' | 'codebook' = $state('documents');
  sheetTab: 'statements' | 'memos' | 'codebook' = $state('statements');
  readonly documents = $state({ filter: '', progress: 'all' as Progress });
  readonly search = $state({ query: '', isRegex: false, everywhere: false, onlyUncoded: false });
  /** The variable and the entry that the codebook shows. */
  readonly codebook: { variable?: Id; entity?: Id } = $state({});
  pinnedType: Id | undefined = $state();
  /** By variable, as statements store them. */
  pinnedValues: Readonly<Record<Id, Value>> = $state.raw({});

  constructor(readonly coder: Id | undefined) {}
}

const states = new WeakMap<Session, ScreenState>();

export function screenStateOf(session: Session): ScreenState {
  const kept = states.get(session);
  const state =
    kept && kept.coder === session.coder?.id ? kept : new ScreenState(session.coder?.id);
  states.set(session, state);
  return state;
}
