import { Preference } from '../kit/preference.svelte';
import { isInstalled, platformOf, type Platform } from '../kit/platform';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Whether the app is installed, and whether the browser has promised to keep its data. */
class Installation {
  platform: Platform = $state('other');
  installed = $state(false);
  /** Undefined where the browser cannot say. */
  persistent: boolean | undefined = $state();
  private offer: InstallPrompt | undefined = $state.raw();

  /** Safari may delete a site's data after seven days without use, unless it runs as an app. */
  get mustInstallFirst(): boolean {
    return !this.installed && (this.platform === 'ios' || this.platform === 'mac-safari');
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
