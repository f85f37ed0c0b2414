import type { PackRequest } from '@hotdrop/core/packs';
import { NET_EVENTS } from '../../shared/net-events';

export function request(asked: PackRequest): void {
  emitNet(NET_EVENTS.pack, asked);
}
