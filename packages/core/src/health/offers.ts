import type { Action } from '../actions/actions';
import type { Condition } from '../actions/conditions';
import { fillActions } from '../actions/filling';
import type { Interaction } from '../actions/interaction';
import { type DocumentRef, documentId, type JsonObject, type Kind } from '../content';
import { formKind } from '../forms';
import { gangLocationTypeKind } from '../gangs';
import { type Item, itemKind } from '../items';
import { menuKind, radialKind, type StaffEntry } from '../menus';
import { listedPrice, paymentFor, shopKind } from '../shops';
import { itemsOf, type StaffVoice, type VoiceEntry, voiceKind } from '../voice';
import { npcKind, pointInteraction, pointKind, targetKind, zoneKind } from '../world';
import { chooseOption, type TargetOption } from '../world/target-options';
import type { Content } from './content';

/** Something that a player can set off. `action` is followed by the document's title. */
export type Offer = Interaction & {
  document: DocumentRef;
  action: string;
  /** The item that it is a use of. */
  used?: Item;
};

type Part = [action: string, interaction: Interaction | undefined];

function pathsOf(options: TargetOption[]): number[][] {
  return options.flatMap(({ submenu }, index) =>
    submenu.length > 0 ? pathsOf(submenu).map((path) => [index, ...path]) : [[index]],
  );
}

function choices(options: TargetOption[], owner: DocumentRef): Part[] {
  return pathsOf(options).map((path) => {
    const chosen = chooseOption(options, path, documentId(owner));
    return [`Choose “${chosen?.label}” at`, chosen];
  });
}

/** A submenu's conditions hold for all that is in it. */
function entryChoices(entries: StaffEntry[], above: Condition[]): Part[] {
  return entries.flatMap(({ label, conditions: own, actions, entries: inner }): Part[] => {
    const conditions = [...above, ...own];
    if (inner.length > 0) return entryChoices(inner, conditions);
    return [[`Choose “${label}” in`, { conditions, actions }]];
  });
}

/** An entry's own actions happen only along with a trade. A bare trade is the shop's own offer. */
function withTrades(content: Content, entry: VoiceEntry): Interaction[] {
  const { trade, actions } = entry;
  if (!trade) return [{ conditions: [], actions }];
  const shop = content.get(shopKind, trade.shop);
  if (!shop || actions.length === 0) return [];
  const traded = itemsOf(entry, () => shop);
  return shop.entries.flatMap((listed) => {
    const [{ item, metadata }, price] = [listed, listedPrice(listed, trade.way)];
    if (price === undefined || !traded.includes(item)) return [];
    const goods: Action =
      trade.way === 'buy'
        ? { type: 'give', item, count: 1, metadata }
        : { type: 'take', item, count: 1 };
    return {
      conditions: [...shop.conditions, ...listed.conditions],
      actions: [goods, ...paymentFor(shop, listed, trade.way, price), ...actions],
    };
  });
}

function sayings(content: Content, voice: StaffVoice): Part[] {
  if (voice.npcs.length + voice.zones.length === 0) return [];
  return voice.entries.flatMap((entry) => {
    const conditions = [...voice.conditions, ...entry.conditions];
    // Whoever has to wait after each time asks for the most.
    const isRationed = conditions.some(({ type }) => type === 'cooldown');
    const isCounted = entry.phrases.some((phrase) => phrase.includes('{count}'));
    const times = isRationed && isCounted ? entry.maxCount : 1;
    return withTrades(content, entry).map(
      (each): Part => [
        `Say “${entry.phrases[0]}” to`,
        {
          conditions: [...conditions, ...each.conditions],
          actions: fillActions(each.actions, {}, times),
        },
      ],
    );
  });
}

/** Everything with actions that is turned on. Shops and recipes have rules of their own. */
export function offersIn(content: Content): Offer[] {
  const offers: Offer[] = [];
  function collect<Data extends JsonObject>(
    kind: Kind<Data>,
    partsOf: (data: Data, document: DocumentRef) => Part[],
  ) {
    for (const [key, data] of content.all(kind)) {
      const document = { kind: kind.name, key };
      for (const [action, interaction] of data.enabled === false ? [] : partsOf(data, document)) {
        if (!interaction?.actions.length) continue;
        const { conditions, actions } = interaction;
        const used = kind.name === itemKind.name ? content.item(key) : undefined;
        offers.push({ document, action, conditions, actions, used });
      }
    }
  }

  collect(itemKind, ({ onUse }) => [['Use', onUse]]);
  collect(npcKind, ({ interaction, options }, npc) => [
    ['Talk to', interaction?.disable ? undefined : interaction],
    ...choices(options, npc),
  ]);
  collect(zoneKind, ({ onEnter, onLeave, options }, zone) => [
    ['Enter', onEnter],
    ['Leave', onLeave],
    ...choices(options, zone),
  ]);
  collect(targetKind, ({ options }, target) => choices(options, target));
  collect(pointKind, (point, { key }) => [['Use', pointInteraction(key, point)]]);
  collect(gangLocationTypeKind, (type) => [['Use', type]]);
  collect(menuKind, ({ entries, conditions }) => entryChoices(entries, conditions));
  collect(radialKind, ({ entries, conditions }) => entryChoices(entries, conditions));
  collect(formKind, (form) =>
    form.buttons.map(({ label, conditions, actions }) => [
      `Press “${label}” in`,
      { conditions: [...form.conditions, ...conditions], actions },
    ]),
  );
  collect(voiceKind, (voice) => sayings(content, voice));
  return offers;
}
