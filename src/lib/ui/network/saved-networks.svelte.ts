import { untrack } from 'svelte';
import { UserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import type { SavedNetwork } from '$lib/model/records';
import { compareText, fold } from '$lib/model/text/words';
import { compactOptions } from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { questions } from '../kit/questions.svelte';
import { toasts } from '../kit/toasts.svelte';
import { pinnedOf, sameLayout, type Arrangement } from '../picture/arrangement';
import type { Session } from '../session/session.svelte';
import type { NetworkState } from './network-state.svelte';

/** The project's named networks: their options, and where the picture had its nodes. */
export class SavedNetworks {
  private openings = $state(0);

  constructor(
    private readonly session: Session,
    private readonly state: NetworkState,
  ) {}

  get all(): SavedNetwork[] {
    return [...this.session.project.networks.values()].sort((a, b) =>
      compareText(fold(a.name), fold(b.name)),
    );
  }

  get current(): SavedNetwork | undefined {
    return this.session.project.networks.get(this.state.saved ?? '');
  }

  /** Whether the options differ from those saved under the current name. */
  get isChanged(): boolean {
    return (
      this.current !== undefined &&
      !sameValue(this.current.options, compactOptions(this.state.options))
    );
  }

  /** The picture's, if it was last drawn for the present options, or else the saved network's. */
  get arrangement(): Arrangement | undefined {
    const { arrangement, options } = this.state;
    const saved = this.current?.positions;
    if (!arrangement || !sameLayout(arrangement.options, options))
      return saved && { options, positions: saved };
    if (arrangement.revision === this.session.revision) return arrangement;
    // After more coding, a layout that nobody chose is made afresh.
    return { options, positions: { ...saved, ...pinnedOf(arrangement.positions) } };
  }

  keep(arrangement: Arrangement): void {
    this.state.arrangement = { ...arrangement, revision: this.session.revision };
  }

  /** What a picture starts from. A reader runs again only when a saved network is opened. */
  startingArrangement(): Arrangement | undefined {
    void this.openings;
    return untrack(() => this.arrangement);
  }

  open({ id, options, positions }: SavedNetwork): void {
    try {
      this.state.load(parseOptions(options), id);
      this.keep({ options: this.state.options, positions });
      this.openings++;
    } catch (error) {
      toasts.showError(error);
    }
  }

  async saveAs(proposal: string): Promise<void> {
    const name = await this.askName('Save this network', 'Save', proposal);
    if (name === undefined) return;
    const namesake = this.all.find((each) => each.name === name);
    if (namesake) {
      const question = {
        title: `Replace “${name}”?`,
        text: 'A saved network already has this name.',
        action: 'Replace',
      };
      if (await questions.confirm(question)) await this.saveOver(namesake);
      return;
    }
    const fields = { name, ...this.content() };
    const done = await this.session.edit(
      'Save a network',
      (draft) => draft.add('networks', fields),
      {
        announce: `Saved “${name}” in the project.`,
      },
    );
    if (done) this.state.saved = done.result.id;
  }

  async saveOver(network: SavedNetwork): Promise<void> {
    const content = this.content();
    const done = await this.session.edit(
      'Save a network',
      (draft) => draft.update('networks', network, content),
      {
        announce: `Saved “${network.name}” in the project.`,
      },
    );
    if (done) this.state.saved = network.id;
  }

  async rename(network: SavedNetwork): Promise<void> {
    const name = await this.askName('Rename this network', 'Rename', network.name);
    if (name === undefined) return;
    await this.session.edit('Rename a network', (draft) => {
      if (draft.all('networks').some((each) => each.name === name && each.id !== network.id))
        throw new UserError(`Another saved network is called “${name}”. Nothing was changed.`);
      draft.update('networks', network, { name });
    });
  }

  async remove(network: SavedNetwork): Promise<void> {
    await this.session.edit('Delete a network', (draft) => draft.remove('networks', network), {
      announce: `Deleted “${network.name}”.`,
    });
  }

  private content(): Pick<SavedNetwork, 'options' | 'positions'> {
    return {
      options: compactOptions(this.state.options),
      positions: this.arrangement?.positions ?? {},
    };
  }

  private async askName(title: string, action: string, value: string): Promise<string | undefined> {
    return (await questions.askText({ title, action, label: 'Name', value }))?.trim() || undefined;
  }
}
