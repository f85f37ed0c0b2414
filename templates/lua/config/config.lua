Config = {
  -- A file in locales/. What it lacks is shown in English.
  locale = 'en',

  location = vector3(215.0, -920.0, 30.7),
  routingBucket = 0,
  -- In metres. More than the prompt's 1.5, since the server sees positions a little late.
  reach = 3.0,

  -- Created as a custom item, unless the server has one of this name.
  item = { name = 'ration', label = 'Ration', weight = 250 },
  count = 2,
  cooldownMinutes = 60,
}
