import { dev } from '$app/environment';
import { startLink } from '../session/links';

const CHECK_EVERY_MS = 3_600_000;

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

  start(): void {
    if (dev || !('serviceWorker' in navigator)) {
      this.state = 'unavailable';
      return;
    }
    void this.register();
    addEventListener('online', () => void this.check());
    document.addEventListener('visibilitychange', () => {
      if (!document.hidden && Math.abs(Date.now() - this.checkedAt) > CHECK_EVERY_MS)
        void this.check();
    });
  }

  /** Looks for a newer version, or finishes a first download. False if the host cannot be reached. */
  async check(): Promise<boolean> {
    if (this.state === 'failed') return this.register();
    this.checkedAt = Date.now();
    try {
      await this.registration?.update();
      return true;
    } catch {
      return false;
    }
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
      if (active?.state === 'activated') this.state = 'ready';
      else if (!installing && !waiting && !active) this.state = 'failed';
      if (active && (waiting || active !== first)) this.hasUpdate = true;
    };
    registration.addEventListener('updatefound', look);
    look();
  }
}

export const offlineCopy = new OfflineCopy();
