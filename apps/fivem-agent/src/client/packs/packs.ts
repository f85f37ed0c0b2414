import type { Client } from '../client';
import type { TargetRegistry } from '../targeting/registry';
import { NearbyPacks } from './nearby-packs';
import { PersonalSettings } from './personal-settings';
import { Placing } from './placing';

export function startPacks(client: Client, targets: TargetRegistry): void {
  const nearby = new NearbyPacks(client, targets, new PersonalSettings(client));
  const placing = new Placing(client);

  client.messages.on('packs', (message) => {
    if (message.type === 'sight') nearby.apply(message);
    else if (message.type === 'preview') placing.start(message);
    else console.log(JSON.stringify(message.pack, null, 2));
  });
}
