import { Preference } from '../kit/preference.svelte';
import { isInstalled, platformOf, type Platform } from '../kit/platform';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Enough for the app's next version, a large project and its snapshots. */
const ROOM_NEEDED_BYTES = 300e6;

/** Whether the app is installed, and whether the browser has promised to keep its data. */
class Installation {
  platform: Platform = $state('other');
  installed = $state(false);
  /** Undefined where the browser cannot say. */
  persistent: boolean | undefined = $state();
  /** Undefined where the browser cannot say. */
  space: { readonly used: number; readonly free: number } | undefined = $state.raw();
  private offer: InstallPrompt | undefined = $state.raw();

  /** Safari may delete a site's data after seven days without use, unless it runs as an app. */
  get mustInstallFirst(): boolean {
    return !this.installed && (this.platform === 'ios' || this.platform === 'mac-safari');
  }

  /** Firefox on a computer has no installed apps, and opens a bookmark offline all the same. */
  get isInstallable(): boolean {
    return this.platform !== 'other';
  }

  get hasRoom(): boolean {
    return (this.space?.free ?? 0) >= ROOM_NEEDED_BYTES;
  }

  get canInstall(): boolean {
    return this.offer !== undefined;
  }

  listen(): void {
    this.platform = platformOf(navigator);
    this.installed = isInstalled();
    addEventListener('beforeinstallprompt', (event) => (this.offer = event as InstallPrompt));
    addEventListener('appinstalled', () => {
      this.installed = true;
      void this.askToPersist();
    });
    navigator.storage?.persisted?.().then((granted) => (this.persistent ??= granted), console.warn);
  }

  async measureSpace(): Promise<void> {
    const { usage = 0, quota } = (await navigator.storage?.estimate?.()) ?? {};
    this.space = quota ? { used: usage, free: quota - usage } : undefined;
  }

  async install(): Promise<void> {
    const { offer } = this;
    this.offer = undefined;
    await offer?.prompt();
  }

  async askToPersist(): Promise<boolean> {
    this.persistent = await navigator.storage?.persist?.().catch(() => false);
    return this.persistent ?? false;
  }

  /** Some browsers change their mind as an app is used more; Firefox puts the question to the user. */
  askToPersistDaily(): void {
    const askedOn = new Preference('persistence-asked', '');
    const today = `${new Date().toDateString()} ${this.installed}`;
    if (this.persistent || askedOn.value === today) return;
    askedOn.value = today;
    void this.askToPersist();
  }
}

export const installation = new Installation();
