const list = new Intl.ListFormat('en-GB');

export function formatNumber(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 2 });
}

export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

export function formatList(names: string[]): string {
  return list.format(names);
}

export function formatWeight(grams: number): string {
  return grams < 1000 ? `${formatNumber(grams)} g` : `${formatNumber(grams / 1000)} kg`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${formatNumber(bytes / 1000)} kB` : `${formatNumber(bytes / 1e6)} MB`;
}

export function formatPercent(share: number): string {
  return share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 });
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For a name in the middle of a sentence: "Loot table" loses its capital, "NPC" keeps it. */
export function inSentence(name: string): string {
  return name.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());
}

/** "A, B and 7 more". `total` is for when `names` are only the first of them. */
export function formatSome(names: string[], most: number, total = names.length): string {
  const rest = total > most ? [`${formatNumber(total - most)} more`] : [];
  return formatList([...names.slice(0, most), ...rest]);
}
