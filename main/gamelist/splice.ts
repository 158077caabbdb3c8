/** Replaces `length` bytes at `offset`. */
export interface Splice {
  offset: number;
  length: number;
  bytes: Buffer;
}

/** Applies splices that do not overlap, and gives the ones that take the result back. */
export function applySplices(original: Buffer, splices: Splice[]): { bytes: Buffer; inverse: Splice[] } {
  const pieces: Buffer[] = [];
  const inverse: Splice[] = [];
  let read = 0;
  let growth = 0;
  // Stable, so insertions at one place keep their order, and they go before a removal that starts there.
  for (const { offset, length, bytes } of [...splices].sort((a, b) => a.offset - b.offset || a.length - b.length)) {
    if (offset < read) throw new Error('two changes to a gamelist overlap');
    pieces.push(original.subarray(read, offset), bytes);
    read = offset + length;
    inverse.push({ offset: offset + growth, length: bytes.length, bytes: original.subarray(offset, read) });
    growth += bytes.length - length;
  }
  return { bytes: Buffer.concat([...pieces, original.subarray(read)]), inverse: mergeTouching(inverse) };
}

/** A lone piece may be most of the file, and needs no copy. */
const joined = (pieces: Buffer[]) => (pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces));

/** Touching splices have no order that sorting could recover, so they become one. */
function mergeTouching(splices: Splice[]): Splice[] {
  const groups: { offset: number; length: number; pieces: Buffer[] }[] = [];
  for (const { offset, length, bytes } of splices) {
    const last = groups.at(-1);
    if (last && last.offset + last.length === offset) {
      last.length += length;
      last.pieces.push(bytes);
    } else groups.push({ offset, length, pieces: [bytes] });
  }
  return groups.map(({ offset, length, pieces }) => ({ offset, length, bytes: joined(pieces) }));
}
