import type { Json, JsonObject } from '@hotdrop/core/content';
import {
  CAR_CLASS,
  CATEGORIES,
  type Handling,
  MAIN_CLASS,
  MAIN_PROPERTIES,
  MISC_CATEGORY,
  sectionsOf,
} from '@hotdrop/core/handling';

/** `path` is its name in the form. */
export type Property = { section: string; name: string; path: string; help?: string; value?: Json };

export type Section = { title: string; properties: Property[]; isSubHandling: boolean };

function categorySections(values: JsonObject): Section[] {
  const unlisted = Object.keys(values).filter((name) => !MAIN_PROPERTIES.includes(name));
  return Object.entries(CATEGORIES).map(([title, helps]) => ({
    title,
    isSubHandling: false,
    properties: [...Object.keys(helps), ...(title === MISC_CATEGORY ? unlisted : [])].map(
      (name) => ({
        section: MAIN_CLASS,
        name,
        path: `properties.${name}`,
        help: helps[name],
        value: values[name],
      }),
    ),
  }));
}

function subSection([section, values]: [string, JsonObject]): Section {
  const always = section === CAR_CLASS ? ['strAdvancedFlags'] : [];
  const names = [...new Set([...Object.keys(values), ...always])].sort();
  return {
    title: section,
    isSubHandling: true,
    properties: names.map((name) => ({
      section,
      name,
      path: `subHandling.${section}.${name}`,
      value: values[name],
    })),
  };
}

/** Every property that vehicles have, stated or not, and then this one's sub-handling. */
export function sectionsFor(handling: Handling): Section[] {
  return [...categorySections(handling.properties), ...sectionsOf(handling).map(subSection)];
}
