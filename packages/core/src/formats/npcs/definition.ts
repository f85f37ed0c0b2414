import type { Action } from '../../actions/actions';
import { EVERY_BUCKET } from '../../world/buckets';
import { type Npc, npcKind } from '../../world/npc';
import { addDocument } from '../lua-data/adding';
import { asFlag, asText, type Field } from '../lua-data/field';
import { vectorOf } from '../lua-data/vectors';
import { excerpt } from '../report';
import { turn } from '../zones/ox-shapes';
import { SCENARIOS } from './scenarios';

/** Those that the document has under the same name. */
const LOOKS = ['model', 'scenario', 'weapon', 'skin', 'blip', 'marker', 'greeting'];
export const NPC_FIELDS = [...LOOKS, 'location', 'interact', 'disabled'];

const MAX_ARGUMENTS = 19;
const asModel = (field: Field) => field.model();

function readScenario(field: Field): string {
  const { value } = field;
  const short = value.type === 'unknown' && /^SCENARIO\.(.+)/.exec(value.path ?? '')?.[1];
  return (short ? SCENARIOS.get(short) : undefined) ?? field.text();
}

function readSkin(skin: Field) {
  skin.knows(['var', 'prop']);
  const slots = (name: string) =>
    (skin.find(name)?.list() ?? []).map((slot) => {
      const [drawable, texture, palette] = [1, 2, 3].map((index) => slot.find(index)?.number());
      return { id: slot.key, drawable, texture, palette };
    });
  return {
    components: slots('var').map(({ id, ...look }) => ({ component: id, ...look })),
    props: slots('prop').map(({ id, drawable, texture }) => ({ anchor: id, drawable, texture })),
  };
}

function readBlip(blip: Field) {
  blip.knows(['sprite', 'colour', 'scale', 'label']);
  const [sprite, colour, scale] = ['sprite', 'colour', 'scale'].map((name) =>
    blip.find(name)?.number(),
  );
  return { sprite, colour, scale, label: blip.optional('label', asText) };
}

function readMarker(marker: Field) {
  marker.knows(['hide']);
  return { hide: marker.optional('hide', asFlag) };
}

function readGreeting(greeting: Field) {
  if (greeting.list().length === 0) return undefined;
  return { hello: greeting.get(1).text(), goodbye: greeting.find(2)?.text() };
}

/** questgiver raises the event on both sides, with the NPC's id before the arguments. */
function readEvent(interact: Field, key: string): Action[] {
  const event = interact.get('event').text();
  const given = interact.find('args');
  const args = given?.list().length ? given.json() : [];
  if (!Array.isArray(args) || args.length > MAX_ARGUMENTS) {
    return interact.get('args').refuse(`a list of up to ${MAX_ARGUMENTS}`);
  }
  interact.warn(
    `"${excerpt(event)}" is raised on both sides, as before. A server handler now gets the ` +
      "player's id in place of the NPC's, and no source: check that it uses that.",
  );
  return [
    { type: 'clientEvent', event, args: [key, ...args] },
    { type: 'serverEvent', event, args },
  ];
}

function readInteraction(interact: Field, key: string) {
  interact.knows(['label', 'voice', 'disable', 'event', 'args', 'code']);
  interact
    .find('code')
    ?.warn(
      'its code is not imported. Give the NPC actions instead, or listen for hotdrop:npcUsed.',
    );
  const disable = interact.find('disable')?.flag();
  const actions = interact.optional('event', () => readEvent(interact, key));
  const data = {
    label: interact.optional('label', asText),
    voice: interact.optional('voice', asText),
    disable,
    actions,
  };
  const fields = [...interact.speaksFor({ label: 'label', voice: 'voice' }), 'disable'];
  if (actions) fields.push('actions');
  return { data, fields: fields.map((field) => `interaction.${field}`) };
}

const isEvent = ({ type }: Action) => type === 'clientEvent' || type === 'serverEvent';

/** The file speaks for the events. Staff's other actions stay. */
function keepingActions(fresh: Npc, stored: Npc): Npc {
  if (!fresh.interaction || !stored.interaction) return fresh;
  const own = stored.interaction.actions.filter((action) => !isEvent(action));
  const actions = [...fresh.interaction.actions, ...own];
  return { ...fresh, interaction: { ...fresh.interaction, actions } };
}

export function importNpc(npc: Field, key: string, isCertain: boolean): void {
  const location = npc.get('location');
  // questgiver creates the ped there as it is, which makes Z the ground.
  const position = location.position();
  npc.knows(NPC_FIELDS);
  const interaction = npc.optional('interact', (field) => readInteraction(field, key));
  const blip = npc.optional('blip', readBlip);
  const model = npc.optional('model', asModel);

  // The script may have kept it for some players only, and its event may hand something out.
  const isHeldBack = !isCertain && interaction?.data.actions !== undefined;
  if (!isCertain) {
    npc.warn(
      isHeldBack
        ? 'the script adds it only in some cases, so it is disabled. Give it conditions and enable it.'
        : 'the script may add it only in some cases. In Hotdrop it is always there.',
    );
  }
  const data = {
    label: blip?.label?.trim() || (typeof npc.key === 'string' ? npc.key : model) || 'NPC',
    enabled: !isHeldBack && !npc.find('disabled')?.flag(),
    model,
    position,
    heading: turn(vectorOf(location.value)?.[3]),
    bucket: EVERY_BUCKET,
    scenario: npc.optional('scenario', readScenario),
    weapon: npc.optional('weapon', asModel),
    skin: npc.optional('skin', readSkin),
    blip,
    marker: npc.optional('marker', readMarker),
    greeting: npc.optional('greeting', readGreeting),
    interaction: interaction?.data,
  };
  const looks = npc.speaksFor(Object.fromEntries(LOOKS.map((name) => [name, name])));
  const fields = ['position', 'heading', ...looks, ...(interaction?.fields ?? [])];
  if (npc.find('disabled')) fields.push('enabled');
  addDocument(npc, npcKind, {
    key,
    data,
    fields,
    keeping: keepingActions,
  });
}
