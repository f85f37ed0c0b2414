import { t } from '../shared/locale';
import { Checks } from './actions/checks';
import { Cooldowns } from './actions/cooldowns';
import { Interactions } from './actions/interactions';
import type { Agent } from './agent';
import { OwnStates } from './clients/own-states';
import { Gangs } from './gangs/gangs';
import { GangLocations } from './gangs/locations';
import { InventoryAccess } from './inventory/scripts/access';
import { Rewards } from './loot/rewards';
import { Packs } from './packs/packs';
import { Places } from './places/places';
import { Scope } from './runtime/scope';
import { serveOpeners } from './screens/openers';
import { Screens } from './screens/screens';
import { Phrases } from './voice/phrases';
import { Speaking } from './voice/speaking';
import { Speech } from './voice/speech';
import { Handling } from './windows/handling';
import { InventoryRequests } from './windows/requests';
import { Windows } from './windows/windows';
import { serveChoices } from './world/choices';
import { reportNpcFailures } from './world/npc-failures';
import { Traits } from './world/traits';
import { bodyOf } from './world/whereabouts';
import { Zones } from './world/zones';

const POSITION_SWEEP_MS = 500;

/** What players do in the world, built on the agent's content and ports. */
export type Gameplay = {
  checks: Checks;
  interactions: Interactions;
  screens: Screens;
  zones: Zones;
  traits: Traits;
  gangs: Gangs;
  gangLocations: GangLocations;
  windows: Windows;
  access: InventoryAccess;
  handling: Handling;
  requests: InventoryRequests;
  places: Places;
  rewards: Rewards;
  speaking: Speaking;
  packs: Packs;
  phrases: Phrases;
  speech: Speech;
};

function registerGangCommand({ framework }: Agent, { screens }: Gameplay): void {
  // Not /gang, which is QBCore's.
  const name = GetConvar('hotdrop_gang_command', 'gangpanel');
  function openPanel(player: number): void {
    const character = framework.bySource(player);
    if (!character || screens.openGangPanel(character).ok) return;
    framework.notify(player, t('refusal.notAllowed'), 'error');
  }
  if (name) RegisterCommand(name, openPanel, false);
}

export function startGameplay(agent: Agent): Gameplay {
  const { journal, framework, uses } = agent;
  const speech = new Speech();
  const cooldowns = new Cooldowns(journal);
  const gangs = new Gangs(agent);
  const gangLocations = new GangLocations(journal);
  const traits = new Traits(agent);
  const checks = new Checks(agent, cooldowns, gangs, traits);
  const screens = new Screens(agent, () => gameplay);
  const rewards = new Rewards(agent);
  const speaking = new Speaking(agent, speech);
  const interactions = new Interactions(agent, { checks, cooldowns, screens, rewards, speaking });
  const zones = new Zones(agent, interactions);
  const windows = new Windows(agent);
  const access = new InventoryAccess(agent, windows);
  const handling = new Handling(agent, windows);
  const requests = new InventoryRequests(agent, () => gameplay);
  const places = new Places(agent, { windows, handling, access, requests });
  const gameplay: Gameplay = {
    checks,
    interactions,
    screens,
    zones,
    traits,
    gangs,
    gangLocations,
    windows,
    access,
    handling,
    requests,
    places,
    rewards,
    speaking,
    packs: new Packs(agent),
    phrases: new Phrases(agent, () => gameplay),
    speech,
  };

  uses.interactions = interactions;
  serveChoices(agent, gameplay);
  serveOpeners(agent, gameplay);
  reportNpcFailures(agent);
  registerGangCommand(agent, gameplay);

  const ownStates = new OwnStates(agent, gangs, gangLocations);
  new Scope().sweep(
    POSITION_SWEEP_MS,
    () => framework.online(),
    (character) => {
      const body = bodyOf(character.source);
      if (!body) return;
      ownStates.noteBucket(character.source, body.bucket);
      zones.follow(character, body);
      places.follow(character.source, body);
      gameplay.packs.sight.follow(character.source, body);
    },
  );
  return gameplay;
}
