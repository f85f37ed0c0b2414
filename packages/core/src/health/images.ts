import { type DocumentRef, documentId } from '../content/document';
import { type Item, itemKind } from '../items';
import { loadingScreenKind } from '../loading-screen';
import { lootTableKind } from '../loot';
import type { Content } from './content';
import type { Circumstances, Finding, Severity } from './finding';

type Pictured = Pick<Item, 'image' | 'imageHash'>;
type Fault = [severity: Severity, what: string];

/** `fallback` is what shows without an image of its own: the item's, or the inventory's guess. */
function faultOf(
  { image, imageHash }: Pictured,
  fallback: 'item' | 'folder' | 'none',
  { images, hasImageFolder }: Circumstances,
): Fault | undefined {
  if (imageHash) {
    if (images.has(imageHash)) return undefined;
    return ['warning', 'names an uploaded image that this dashboard does not have'];
  }
  if (image?.includes('://')) {
    if (/^(https|nui):/i.test(image)) return undefined;
    return ['warning', 'has an image address that is not HTTPS, which the game will not load'];
  }
  if (hasImageFolder && (image || fallback === 'folder')) return undefined;
  if (image) return ['note', `names the file "${image}", but no server has an image folder`];
  return fallback === 'item' ? undefined : ['note', 'has no image'];
}

export function findMissingImages(content: Content, circumstances: Circumstances): Finding[] {
  const findings: Finding[] = [];
  function report(ref: DocumentRef, part: string, fault: Fault | undefined) {
    if (!fault) return;
    const [severity, what] = fault;
    const id = `image:${documentId(ref)}:${part}:${severity}`;
    const message = `${part} ${what}.`;
    findings.push({ id, check: 'images', severity, document: content.titled(ref), message });
  }

  for (const [key, item] of content.all(itemKind)) {
    const fault = faultOf(item, item.source ? 'folder' : 'none', circumstances);
    report({ kind: itemKind.name, key }, 'It', fault);
  }
  for (const [key, { lootbox, entries }] of content.all(lootTableKind)) {
    const ref = { kind: lootTableKind.name, key };
    const fallback = content.get(itemKind, key) ? 'item' : 'none';
    if (lootbox) report(ref, 'Its case', faultOf(lootbox, fallback, circumstances));
    for (const [index, entry] of entries.entries()) {
      if ('min' in entry) report(ref, `Entry ${index + 1}`, faultOf(entry, 'item', circumstances));
    }
  }
  for (const [key, screen] of content.all(loadingScreenKind)) {
    if (!screen.imageHash) continue;
    const ref = { kind: loadingScreenKind.name, key };
    report(ref, 'Its logo', faultOf({ imageHash: screen.imageHash }, 'none', circumstances));
  }
  return findings;
}
