/** Each of the others matches one line, so a second copy of a line stands alone. */
function match(lines: string[], others: string[]) {
  const left = new Map<string, number>();
  for (const line of others) left.set(line, (left.get(line) ?? 0) + 1);
  const shared: string[] = [];
  const alone: string[] = [];
  for (const line of lines) {
    const count = left.get(line) ?? 0;
    left.set(line, count - 1);
    (count > 0 ? shared : alone).push(line);
  }
  return { shared, alone };
}

/** The lines that a diff shows. Lists that differ only in order are shown whole. */
export function compareLines(before: string[], after: string[]) {
  const [was, is] = [match(before, after), match(after, before)];
  if (was.alone.length + is.alone.length === 0) {
    return { gone: before, come: after, hidesNewOrder: false };
  }
  const hidesNewOrder = was.shared.some((line, index) => line !== is.shared[index]);
  return { gone: was.alone, come: is.alone, hidesNewOrder };
}
