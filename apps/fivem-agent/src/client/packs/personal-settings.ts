import { SHOWCASE_MODES, type ShowcaseMode } from '@hotdrop/core/packs';
import type { Client } from '../client';

const SHOWCASE_KEY = 'packShowcase';

const asMode = (given: unknown) => SHOWCASE_MODES.find((mode) => mode === given);

/** What a player chooses for themselves. It is kept on their own computer. */
export class PersonalSettings {
  showcase: ShowcaseMode = asMode(GetResourceKvpString(SHOWCASE_KEY)) ?? 'static';

  constructor(private readonly client: Client) {
    RegisterCommand('consum:settings', () => this.show(), false);
  }

  private show(): void {
    this.client.nui.showSettings(
      { showcase: this.showcase },
      { onAction: ({ showcase }) => this.choose(asMode(showcase) ?? this.showcase) },
    );
  }

  private choose(showcase: ShowcaseMode): void {
    this.showcase = showcase;
    SetResourceKvp(SHOWCASE_KEY, showcase);
    this.show();
    this.client.world.sweep.soon();
  }
}
