import type { Id } from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';
import { screenLink, type Screen } from './links';

interface Place {
  readonly screen: Screen;
  /** The view that each screen last showed. */
  readonly views: Readonly<Partial<Record<Screen, string>>>;
}

/** Where a project was left on this device. Filters stay out of it, since they can hold names. */
export class LastPlace {
  private readonly place: Preference<Place>;

  constructor(private readonly project: Id) {
    this.place = new Preference<Place>(`place:${project}`, { screen: 'code', views: {} });
  }

  remember(screen: Screen, view: string | undefined): void {
    this.place.value = { screen, views: { ...this.place.value.views, [screen]: view } };
  }

  /** To a screen as it was left; by default, to the screen that was open last. */
  link(screen: Screen = this.place.value.screen): string {
    return screenLink(screen, this.project, { view: this.place.value.views[screen] });
  }
}
