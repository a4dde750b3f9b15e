import { dev } from '$app/environment';
import { after } from '../kit/schedule';
import { startLink } from '../session/links';
import type { OfflineQuestion } from './service-worker-protocol';

const CHECK_EVERY_MS = 3_600_000;
/** A service worker of an earlier release does not answer at all. */
const ANSWER_WITHIN_MS = { COUNT_MISSING: 20_000, FETCH_MISSING: 240_000 };

export const OFFLINE_WORDS = {
  preparing: 'Getting ready for offline use…',
  ready: 'Ready for offline use',
  failed: 'Not ready for offline use',
  unavailable: 'Offline use is not available here',
} as const;

/** The copy of the app that the service worker keeps on this device, and its updates. */
class OfflineCopy {
  state: keyof typeof OFFLINE_WORDS = $state('preparing');
  /** A newer version is on the device, and this tab does not run it yet. */
  hasUpdate = $state(false);
  private registration?: ServiceWorkerRegistration;
  private checkedAt = 0;
  private verifying?: Promise<void>;

  start(): void {
    if (dev || !('serviceWorker' in navigator)) {
      this.state = 'unavailable';
      return;
    }
    void this.register();
    addEventListener('online', () => void this.check());
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) return;
      void (Math.abs(Date.now() - this.checkedAt) > CHECK_EVERY_MS ? this.check() : this.verify());
    });
  }

  /** Looks for a newer version, or finishes a first download. False if the host cannot be reached. */
  async check(): Promise<boolean> {
    if (this.state === 'failed' && !this.registration?.active) return this.register();
    void this.verify();
    this.checkedAt = Date.now();
    try {
      await this.registration?.update();
      return true;
    } catch {
      return false;
    }
  }

  /** The browser or another page can empty the cache and leave the service worker in place. */
  verify(): Promise<void> {
    return (this.verifying ??= this.refill().finally(() => (this.verifying = undefined)));
  }

  get isDownloading(): boolean {
    return Boolean(this.registration?.installing);
  }

  /** Reloads this tab, and no other, with the newer version. */
  restart(): void {
    const waiting = this.registration?.waiting;
    if (!waiting) return location.reload();
    waiting.addEventListener('statechange', () => {
      if (waiting.state !== 'activating') location.reload();
    });
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }

  private async refill(): Promise<void> {
    const worker = this.registration?.active;
    if (worker?.state !== 'activated') return;
    let missing = await ask(worker, 'COUNT_MISSING');
    if (missing) {
      this.state = 'preparing';
      missing = await ask(worker, 'FETCH_MISSING');
    }
    this.state = missing === 0 ? 'ready' : 'failed';
  }

  private async register(): Promise<boolean> {
    this.state = 'preparing';
    this.checkedAt = Date.now();
    try {
      const { Workbox } = await import('workbox-window');
      const workbox = new Workbox(`${startLink()}service-worker.js`);
      const registration = await workbox.register({ immediate: true });
      if (!registration) throw new Error('Service workers are switched off.');
      this.follow(registration);
      return true;
    } catch {
      this.state = 'failed';
      return false;
    }
  }

  /** Workbox's own events stop after one update, and a tab in the field stays open for weeks. */
  private follow(registration: ServiceWorkerRegistration): void {
    this.registration = registration;
    let first = registration.active;
    const look = (): void => {
      const { installing, waiting, active } = registration;
      first ??= active;
      for (const each of [installing, waiting, active]) each?.addEventListener('statechange', look);
      if (active?.state === 'activated')
        void Promise.resolve(this.verifying).then(() => this.verify());
      else if (!installing && !waiting && !active) this.state = 'failed';
      if (active && (waiting || active !== first)) this.hasUpdate = true;
    };
    registration.addEventListener('updatefound', look);
    look();
  }
}

/** The number of files that the offline copy lacks, or undefined if there is no answer. */
function ask(worker: ServiceWorker, type: OfflineQuestion): Promise<number | undefined> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage({ type }, [port2]);
    after(ANSWER_WITHIN_MS[type], () => resolve(undefined));
  });
}

export const offlineCopy = new OfflineCopy();
