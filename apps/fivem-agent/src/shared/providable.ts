export type Providable = {
  name: string;
  label: string;
  /** The version whose names Hotdrop follows. Scripts read it from the stub's manifest. */
  version: string;
  /** It is backed by Hotdrop's own characters, so it is off beside any framework. */
  standaloneOnly: boolean;
  /** It is also asked for while this one, listed before it, is provided. */
  comesWith?: string;
  /** What scripts written for it get, if that is not Hotdrop's money, jobs and inventory. */
  offers?: string;
};

/** The resources that Hotdrop can answer for. The build writes a stub for each. */
export const PROVIDABLE: Providable[] = [
  { name: 'es_extended', label: 'ESX', version: '1.13.5', standaloneOnly: true },
  { name: 'qb-core', label: 'QBCore', version: '1.3.0', standaloneOnly: true },
  {
    name: 'qb-inventory',
    label: 'qb-inventory',
    version: '2.0.0',
    standaloneOnly: true,
    comesWith: 'qb-core',
  },
  {
    name: 'questgiver',
    label: 'questgiver',
    version: '0.5.0',
    standaloneOnly: false,
    offers: "Their NPCs are spawned by Hotdrop, with Hotdrop's prompt and marker.",
  },
  {
    name: 'onex-voiceInteraction',
    label: 'onex-voiceInteraction',
    version: '1.0.0',
    standaloneOnly: false,
    offers: 'They get voice actions, and read the personalities and traits of published NPCs.',
  },
  {
    name: 'ak47_target',
    label: 'ak47_target',
    version: '1.0.0',
    standaloneOnly: false,
    offers: "Their options show in ox_target, qb-target or Hotdrop's own eye.",
  },
  {
    name: 'onex-radialmenu',
    label: 'onex-radialmenu',
    version: '1.0.0',
    standaloneOnly: false,
    offers: "Their items show in Hotdrop's radial menu.",
  },
  {
    name: 'qb-radialmenu',
    label: 'qb-radialmenu',
    version: '1.2.0',
    standaloneOnly: false,
    comesWith: 'onex-radialmenu',
    offers: "Their items show in Hotdrop's radial menu. It has none of the original's own items.",
  },
  {
    name: 'qbx_radialmenu',
    label: 'qbx_radialmenu',
    version: '0.1.0',
    standaloneOnly: false,
    comesWith: 'onex-radialmenu',
    offers: "Their items show in Hotdrop's radial menu. It has none of the original's own items.",
  },
  {
    name: 'ak47_lib',
    label: 'ak47_lib',
    version: '1.8.7',
    standaloneOnly: false,
    offers: 'They get its context menus and keyboard menus, and nothing else of it.',
  },
  {
    name: 'origen_inventory',
    label: 'origen_inventory',
    version: '1.0.0',
    standaloneOnly: false,
    offers: 'They get its world points, hooks and custom items, and nothing else of its inventory.',
  },
  {
    name: 'sleepless_lootbox',
    label: 'sleepless_lootbox',
    version: '1.0.6',
    standaloneOnly: false,
    offers: "They open and register Hotdrop's lootboxes, and their reward hooks are called.",
  },
  {
    name: 'zyke_consumables',
    label: 'zyke_consumables',
    version: '1.0.0',
    standaloneOnly: false,
    offers: 'They get `SpawnPack`, and nothing else of it.',
  },
  {
    name: 'zyke_lib',
    label: 'zyke_lib',
    version: '2.8.5',
    standaloneOnly: false,
    offers: 'They get its forms, and nothing else of it.',
  },
  {
    name: 'qb-menu',
    label: 'qb-menu',
    version: '1.2.0',
    standaloneOnly: false,
    offers: "Their menus open as Hotdrop's, with HTML shown as plain text.",
  },
  {
    name: 'oxide-menu',
    label: 'oxide-menu',
    version: '1.0.0',
    standaloneOnly: false,
    offers: "Their menus open as Hotdrop's, in qb-menu's format or the newer one.",
  },
  {
    name: 'paradise-menu',
    label: 'paradise-menu',
    version: '1.0.0',
    standaloneOnly: false,
    offers: "What they draw shows as Hotdrop's keyboard menu, without textures.",
  },
  {
    name: 'mythic-base',
    label: 'mythic-base',
    version: '1.0.0',
    standaloneOnly: false,
    offers: "They register and fetch components. Mythic's own, such as Logger, are not among them.",
  },
  {
    name: 'inventory',
    label: 'the grid inventory "inventory"',
    version: '1.0.0',
    standaloneOnly: false,
    offers: 'They get its exports and events. The server decides what a client may open.',
  },
];

/** In the manifest of each stub, so that it is never taken for the real resource. */
export const STUB_MARKER = 'hotdrop_stub';

/** What the server grants. A client cannot tell, since it sees only resources that run. */
export const PROVIDED_CONVAR = 'hotdrop_provided';
