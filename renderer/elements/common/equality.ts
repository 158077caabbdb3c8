/** Whether two values are equal down to `depth` levels of objects, below which only the very same will do. */
export function isEqualToDepth(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const ours = a as Record<string, unknown>;
  const theirs = b as Record<string, unknown>;
  for (const key in ours) if (!isEqualToDepth(ours[key], theirs[key], depth - 1)) return false;
  return Object.keys(ours).length === Object.keys(theirs).length;
}
