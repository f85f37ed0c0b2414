import { config } from '../config/config';
import { EVENTS } from '../shared/names';
import { collect } from './collect';
import { secondsLeft } from './cooldown';
import { hotdrop } from './hotdrop';

if (!hotdrop.GetItemDefinition(config.item.name)) hotdrop.AddCustomItem(config.item);

// Any player can send this event, from anywhere, as often as they like and with any arguments.
// So it takes none. `source` is read at once, because it changes as soon as anything waits.
onNet(EVENTS.collect, () => collect(source));

// For other resources: exports['__NAME__']:GetWaitSeconds(characterId)
globalThis.exports('GetWaitSeconds', secondsLeft);
