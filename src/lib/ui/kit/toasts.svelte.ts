import { isCancellation, isUserError, messageOf } from '$lib/model/errors';
import { after, type Cancel } from './schedule';

export interface Toast {
  readonly text: string;
  readonly tone: 'info' | 'error';
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOW_FOR_MS = 6000;

/** For a message to the user about anything that was thrown. */
export function explain(error: unknown): string {
  return isUserError(error)
    ? error.message
    : `That did not work, and nothing was lost. The cause: ${messageOf(error)}`;
}

class Toasts {
  current: Toast | undefined = $state.raw();
  private cancelDismissal?: Cancel;

  show(text: string, action?: Toast['action']): void {
    this.dismiss();
    this.current = { text, tone: 'info', action };
    this.cancelDismissal = after(SHOW_FOR_MS, () => this.dismiss());
  }

  /** Stays until it is dismissed or replaced. Work that the user cancelled is no error. */
  showError(error: unknown): void {
    if (isCancellation(error)) return;
    if (!isUserError(error)) console.error(error);
    this.dismiss();
    this.current = { text: explain(error), tone: 'error' };
  }

  dismiss(): void {
    this.cancelDismissal?.();
    this.current = undefined;
  }
}

export const toasts = new Toasts();

export function showError(error: unknown): void {
  toasts.showError(error);
}
