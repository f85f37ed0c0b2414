import {
  chunkBySize,
  MAX_LISTED_DIFFERENCES,
  type Setup,
  type SetupFeature,
  type SetupStep,
} from '@hotdrop/core/protocol';
import type { Agent } from '../agent';
import { describeCompat } from '../compat/setup';
import { loadingScreenSteps } from '../loading-screen/setup';
import { BUILT_IN, type Choice, UNKNOWN_INVENTORY } from './choices';
import { ALLOW_LOSS_CONVAR } from './join-guard';
import { uncataloguedItems } from './own-items';
import type { Part } from './part';
import { unguardedSteps } from './unguarded';
import { listSome } from './wording';

const LEVELS = ['urgent', 'required', 'optional'];

const ALLOW_LOSS = { into: 'server.cfg', text: `set ${ALLOW_LOSS_CONVAR} true` };

const BUILT_IN_FEATURES: SetupFeature[] = [
  { name: 'New and edited items without a restart', support: 'yes' },
  { name: 'Gives that arrive exactly once, through any crash', support: 'yes' },
  { name: 'Stashes and shops', support: 'yes', note: "On Hotdrop's own screens." },
];

function partSteps(part: Part<Choice>, fallback: string): SetupStep[] {
  const { convar, setting, choice, failure } = part;
  const step = { id: convar, level: 'required' } as const;
  const paste = { into: 'server.cfg', text: `set ${convar} ${fallback}` };

  if (setting && !part.forced) {
    const known = part.choices.map(({ id }) => id).join(', ');
    const detail = `It is "${setting.slice(0, 50)}", so it is ignored. It can be auto, ${known}.`;
    return [{ ...step, title: `Correct ${convar}`, detail }];
  }
  if (choice === UNKNOWN_INVENTORY) {
    const detail =
      "Hotdrop works with ox_inventory, qb-inventory and ESX's own, and found none of them. Items " +
      "cannot be given. This line keeps Hotdrop's items in an inventory of its own instead.";
    return [{ ...step, title: "This server's inventory is not supported", detail, paste }];
  }
  if (failure) {
    const detail = `It runs, but may be too old or too much changed: ${failure}`;
    return [{ ...step, title: `Hotdrop cannot use ${choice.label}`, detail }];
  }
  if (!choice.resource || GetResourceState(choice.resource) === 'started') return [];
  const detail = 'Hotdrop is waiting for it. If this server does not use it, add this line.';
  return [{ ...step, title: `Start ${choice.resource}`, detail, paste }];
}

function dangerSteps({ guard, inventory, bridges }: Agent): SetupStep[] {
  const { choice } = bridges.inventory;
  const steps = choice.driver ? [] : unguardedSteps(inventory.memory);
  if (guard.isHolding && !inventory.bridge) {
    steps.push({
      id: 'inventory-down',
      level: 'urgent',
      title: `Players are kept out until ${choice.label} runs`,
      detail: 'Hotdrop cannot see whether its items are defined. To take the risk, add this line.',
      paste: ALLOW_LOSS,
    });
  }
  if (guard.isHolding && guard.missing.length > 0) {
    const copy = inventory.bridge?.driver.table.keepFile;
    const byHand = copy ? ` Or paste ${copy.copyLocation} into ${copy.location} and restart.` : '';
    steps.push({
      id: 'missing-items',
      level: 'urgent',
      title: 'Players are kept out, or they would lose items',
      detail:
        `The inventory no longer defines ${listSome(guard.missing)}, and erases them from whoever ` +
        `loads. Do the other steps here.${byHand} To accept the loss instead, add this line.`,
      paste: ALLOW_LOSS,
    });
  }
  const robbed = [...(inventory.bridge?.watch.robbed ?? [])];
  if (robbed.length > 0) {
    steps.push({
      id: 'erased-items',
      level: 'urgent',
      title: 'Players loaded while Hotdrop was not running, and lost items',
      detail: `The ledger of each says what they held when last seen: ${listSome(robbed)}.`,
    });
  }
  return steps;
}

/** What was found on this server, what works, and what its owner has left to do. */
export function describeSetup(agent: Agent): Setup {
  const { bridges, framework, inventory } = agent;
  const { driver, handover } = inventory.bridge ?? {};
  const own = bridges.inventory.choice === BUILT_IN ? BUILT_IN_FEATURES : [];
  const compat = describeCompat(agent);
  const steps = [
    ...dangerSteps(agent),
    ...partSteps(bridges.framework, 'standalone'),
    ...(bridges.framework.isAttached ? partSteps(bridges.inventory, BUILT_IN.id) : []),
    ...(driver?.steps() ?? []),
    ...(driver ? (framework.driver?.steps?.() ?? []) : []),
    ...compat.steps,
    ...loadingScreenSteps(agent),
  ];
  const differences = handover?.standing?.differences ?? [];
  const [listed = []] = chunkBySize(differences.slice(0, MAX_LISTED_DIFFERENCES));

  return {
    framework: bridges.framework.describe(),
    inventory: bridges.inventory.describe(),
    features: [
      ...(driver?.features() ?? own),
      ...(framework.driver?.features() ?? []),
      ...compat.features,
    ],
    steps: steps
      .map((step) => ({ ...step, detail: step.detail.slice(0, 2000) }))
      .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level)),
    uncatalogued: inventory.bridge ? uncataloguedItems(inventory.bridge).length : null,
    differences: listed,
    differenceCount: differences.length,
  };
}
