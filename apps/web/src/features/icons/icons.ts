import type { IconDefinition } from '@fortawesome/free-solid-svg-icons';

// Font Awesome's free solid set, which the in-game page carries as a font.

export type Icons = { all: IconDefinition[]; byName: Map<string, IconDefinition> };

/** Offered before anything is typed. */
const COMMON = `car user users house store cart-shopping money-bill coins briefcase wrench gear key
  lock door-open phone location-dot map box suitcase shirt utensils burger mug-hot bottle-water
  kit-medical heart truck-medical shield-halved handcuffs gun id-card gas-pump motorcycle truck
  plane ship warehouse building-columns hammer fish seedling paw dice music comments bell gift
  star flag trash clipboard-list circle-info check xmark`.split(/\s+/);

/** The game's stylesheet has no class for these. */
const LOGOS = ['font-awesome', 'web-awesome'];

/** Its own name first, then those that it had in older versions. */
export function namesOf({ iconName, icon: [, , aliases] }: IconDefinition): string[] {
  return [iconName, ...aliases.filter((alias) => typeof alias === 'string')];
}

let loading: Promise<Icons> | undefined;

/** The set is large, so it loads when an icon is first shown. A failed load is tried again. */
export function loadIcons(): Promise<Icons> {
  loading ??= import('@fortawesome/free-solid-svg-icons').then(
    ({ fas }) => {
      const named = Object.values(fas)
        .filter(({ iconName }) => !LOGOS.includes(iconName))
        .flatMap((icon) => namesOf(icon).map((name) => [name, icon] as const));
      const byName = new Map(named);
      return { all: [...new Set(byName.values())], byName };
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** As the game reads it: Font Awesome's classes, or a bare name. */
export function iconNamed({ byName }: Icons, classes: string): IconDefinition | undefined {
  return classes
    .split(/\s+/)
    .map((word) => byName.get(word.replace(/^fa-/, '')))
    .find(Boolean);
}

/** The shortest match is the closest: "car" comes before "address-card". */
export function searchIcons(icons: Icons, search: string): IconDefinition[] {
  if (search === '') return COMMON.flatMap((name) => icons.byName.get(name) ?? []);
  const words = search
    .toLowerCase()
    .replace(/^(\S+ )?fa-/, '')
    .split(/\s+/);
  const matches = (name: string) => words.every((word) => name.includes(word));
  return icons.all
    .map((icon) => {
      const lengths = namesOf(icon)
        .filter(matches)
        .map(({ length }) => length);
      return { icon, length: Math.min(...lengths) };
    })
    .filter(({ length }) => length < Infinity)
    .sort((a, b) => a.length - b.length)
    .map(({ icon }) => icon);
}
