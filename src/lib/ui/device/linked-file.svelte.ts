import { goto } from '$app/navigation';
import { acceptContent, linkFile, unlinkFile, updateLinkedFile } from '$lib/db/linked-file';
import { safeFileName } from '$lib/formats/file-names';
import { messageOf } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { fileOfStored } from '$lib/workers/files';
import { platformOf } from '../kit/platform';
import { after, type Cancel } from '../kit/schedule';
import { toasts } from '../kit/toasts.svelte';
import { inbox, mergeLink } from '../opening/inbox.svelte';
import { db } from '../session/database';
import { LiveQuery } from '../session/live-query';

interface Picker {
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
}
type Access = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Handle = FileSystemFileHandle & { queryPermission?: Access; requestPermission?: Access };

export type FileTrouble =
  | { readonly kind: 'permission' | 'changed' | 'missing' }
  | { readonly kind: 'failed'; readonly cause: string };

const SHORTEST_WAIT_MS = 3000;
/** A large project is written less often, so that writing takes a tenth of the time at most. */
const WAIT_PER_WRITING_MS = 10;

/** Keeps a `.dna` file on the user's disk up to date. */
export class LinkedFile {
  /** Android overwrites the file in place, so a crash during a write would destroy the backup. */
  readonly isPossible = 'showSaveFilePicker' in window && platformOf(navigator) !== 'android';
  readonly link = new LiveQuery(() => db.linkedFiles.get(this.project));
  trouble: FileTrouble | undefined = $state.raw();
  private cancelUpdate?: Cancel;
  private wait = SHORTEST_WAIT_MS;

  constructor(private readonly project: Id) {}

  private get handle(): Handle | undefined {
    return this.link.current?.handle;
  }

  async choose(projectName: string): Promise<void> {
    try {
      const handle = await (window as Picker).showSaveFilePicker?.({
        suggestedName: safeFileName(projectName, 'dna'),
        types: [{ description: 'DNA project', accept: { 'application/x-dna': ['.dna'] } }],
      });
      if (!handle) return;
      await linkFile(db, this.project, handle);
      await this.update();
    } catch (error) {
      toasts.showError(error);
    }
  }

  async stop(): Promise<void> {
    await unlinkFile(db, this.project).catch((error) => toasts.showError(error));
    this.trouble = undefined;
  }

  /** The browser asks only in answer to a click. */
  async allow(): Promise<void> {
    await this.handle?.requestPermission?.({ mode: 'readwrite' });
    await this.update();
  }

  /** Takes someone else's changes to the merge preview. Once they are in, updating goes on. */
  async merge(read: (file: File) => Promise<Project | undefined>): Promise<void> {
    try {
      const onDisk = await this.handle?.getFile();
      if (!onDisk) return;
      // A copy, so that what is accepted later is exactly what was merged.
      const file = new File([await onDisk.arrayBuffer()], onDisk.name);
      const project = await read(file);
      if (!project) return;
      const merged = (): void =>
        void acceptContent(db, this.project, file).then(() => this.update(), console.warn);
      inbox.add({ into: this.project, name: file.name, project, merged });
      await goto(mergeLink(this.project));
    } catch (error) {
      toasts.showError(error);
    }
  }

  /** Edits that follow do not put it off, so steady work is written too. */
  updateSoon(): void {
    this.cancelUpdate ??= after(this.wait, () => void this.update());
  }

  updateIfWaiting(): void {
    if (this.cancelUpdate) void this.update();
  }

  async update(): Promise<void> {
    this.cancelUpdate?.();
    this.cancelUpdate = undefined;
    const start = performance.now();
    this.trouble = await this.write().catch(troubleOf);
    this.wait = Math.max(SHORTEST_WAIT_MS, (performance.now() - start) * WAIT_PER_WRITING_MS);
  }

  private async write(): Promise<FileTrouble | undefined> {
    const handle: Handle | undefined = (await db.linkedFiles.get(this.project))?.handle;
    if (handle && !this.isPossible)
      return {
        kind: 'failed',
        cause: 'On this device a crash could damage it. Save files yourself instead.',
      };
    const access = (await handle?.queryPermission?.({ mode: 'readwrite' })) ?? 'granted';
    if (access !== 'granted') return { kind: 'permission' };
    const written = await updateLinkedFile(db, this.project, () => fileOfStored(this.project));
    return written ? undefined : { kind: 'changed' };
  }
}

function troubleOf(error: unknown): FileTrouble {
  const name = error instanceof Error ? error.name : '';
  if (name === 'NotFoundError') return { kind: 'missing' };
  if (name === 'NotAllowedError') return { kind: 'permission' };
  return { kind: 'failed', cause: messageOf(error) };
}
