import type { Grant } from '@hotdrop/core/inventory';
import { t } from '../../shared/locale';
import { inventoryDenial, listItems } from '../actions/wording';
import type { Agent } from '../agent';
import type { Operation } from '../inventory/operations';
import type { Character } from '../ports/framework-port';
import { type PortRefusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';

export function operationBy({ name }: Character, note: string): Operation {
  return { cause: 'pack', by: name.slice(0, 200), note };
}

/** For the player. What they cannot mend is also for the console, where staff will look. */
export function packDenial({ content }: Agent, refused: PortRefusal): PortRefusal {
  const denied = inventoryDenial(content, refused);
  const isNews = denied.code === 'refusal.failed' && refused.code !== UNCERTAIN;
  if (isNews) log.warn(`A pack could not be used: ${refused.message}`);
  return denied;
}

export function tellTaken(agent: Agent, { source }: Character, taken: Grant[], left: number): void {
  const items = listItems(agent.content, taken);
  const text = left > 0 ? t('packs.left', { items, count: left }) : t('packs.took', { items });
  agent.framework.notify(source, text, 'success');
}
