export const config = {
  /** A file in locales/. What it lacks is shown in English. */
  locale: 'en',

  location: { x: 215, y: -920, z: 30.7 },
  routingBucket: 0,
  /** In metres. More than the prompt's 1.5, since the server sees positions a little late. */
  reach: 3,

  /** Created as a custom item, unless the server has one of this name. */
  item: { name: 'ration', label: 'Ration', weight: 250 },
  count: 2,
  cooldownMinutes: 60,
};
