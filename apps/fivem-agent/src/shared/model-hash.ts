/** Signed, as natives give them. Most model lists have the unsigned one. */
export function modelHash(model: string): number {
  return (/^(-?\d+|0x[\da-f]+)$/i.test(model) ? Number(model) : GetHashKey(model)) | 0;
}
