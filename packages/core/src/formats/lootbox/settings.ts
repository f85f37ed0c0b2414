import { unknownFields } from '../../content/validate';
import { DEFAULT_RARITIES } from '../../loot/rarity';
import { type ReferenceSettings, referenceSettingsSchema } from '../../loot/reference-shape';
import { PlainValue } from '../lua-data/plain';
import { type Entry, presentEntries, type Value } from '../lua-data/value';
import { excerpt, type ImportReport } from '../report';

/** `debug` and `server` are about running the resource itself. */
const NOT_SETTINGS = ['lootboxes', 'debug', 'server'];

/** What a lootbox `config.lua` sets for all of its boxes. */
export function readSettings(config: Value, report: ImportReport): ReferenceSettings {
  const entries = new Map(presentEntries(config).map((entry) => [String(entry.key), entry]));
  const settings: ReferenceSettings = {};
  for (const [name, entry] of entries) {
    if (Object.hasOwn(referenceSettingsSchema.shape, name)) {
      Object.assign(settings, readSetting(name, entry, report));
    } else if (!NOT_SETTINGS.includes(name)) {
      report.skip({ message: `Hotdrop has no setting "${excerpt(name)}".`, line: entry.line });
    }
  }

  const { rarities = {}, rarityOrder = [], imagePath } = settings;
  const defined = [...DEFAULT_RARITIES.map(({ key }) => key), ...Object.keys(rarities)];
  for (const key of rarityOrder.filter((each) => !defined.includes(each))) {
    const message = `rarityOrder: "${key}" is not in rarities, so it is white and from weight 0.`;
    report.warn(message, entries.get('rarityOrder')?.line);
  }
  if (imagePath && !imagePath.startsWith('nui://')) {
    const message = 'imagePath is used for custom rewards only. Items show their own images.';
    report.warn(message, entries.get('imagePath')?.line);
  }
  return settings;
}

function readSetting(name: string, entry: Entry, report: ImportReport): ReferenceSettings {
  const plain = PlainValue.of(entry, name, report);
  if (!plain) return {};
  const lineAt = (path: string) => plain.lineAt(path.slice(name.length + 1));
  for (const { path, problem } of plain.holes) {
    const place = path ? `${name}.${path}` : name;
    report.warn(`${excerpt(place)} ${problem}, so it is left out.`, plain.lineAt(path));
  }
  const given = { [name]: plain.json };
  const parsed = referenceSettingsSchema.safeParse(given);
  for (const issue of parsed.error?.issues ?? []) {
    const path = issue.path.join('.');
    report.error(`${excerpt(path)}: ${issue.message}.`, lineAt(path));
  }
  for (const path of unknownFields(given, parsed.data)) {
    report.warn(`Hotdrop has no setting "${excerpt(path)}".`, lineAt(path));
  }
  return parsed.data ?? {};
}
