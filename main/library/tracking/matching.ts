import { posix } from 'node:path';
import { HASHED_WHOLE_BYTES } from '../../files/fingerprint.ts';
import { foldName, withoutExtension } from '../../files/paths.ts';
import type { FileMatch } from '../../user-data/file-matches.ts';
import type { GameId, GameRecord } from '../../user-data/games.ts';

const CANDIDATES_OFFERED = 5;

type Key = (game: GameRecord) => string;

const nameOf: Key = ({ path }) => posix.basename(path);
const contentOf: Key = ({ size, hash }) => `${size} ${hash}`;
const fileOf: Key = ({ inode, modifiedAt }) => `${inode} ${modifiedAt}`;
const stemInFolder: Key = (game) => `${game.folder} ${foldName(withoutExtension(nameOf(game)))}`;

/** A file that was there beside the missing one is a copy, and a game of its own. */
const cameAfter = (candidate: GameRecord, { missingSince }: GameRecord) => candidate.firstSeen >= (missingSince ?? 0);

function groupBy(games: GameRecord[], keyOf: Key): Map<string, GameRecord[]> {
  const groups = new Map<string, GameRecord[]>();
  for (const game of games) {
    const group = groups.get(keyOf(game));
    if (group) group.push(game);
    else groups.set(keyOf(game), [game]);
  }
  return groups;
}

/** Samples of a large file cannot tell it from a patched copy, but a patched copy has a later time. */
function hasSameContent(game: GameRecord, candidate: GameRecord): boolean {
  const size = game.size ?? 0;
  return size > 0 && (size <= HASHED_WHOLE_BYTES || game.modifiedAt === candidate.modifiedAt);
}

/** The ways to be sure, best first. Each holds where its key fits one missing game and one new file alone. */
const PROOFS: { keyOf: Key; holds?: typeof hasSameContent }[] = [
  { keyOf: (game) => `${contentOf(game)} ${fileOf(game)}` },
  { keyOf: (game) => `${contentOf(game)} ${nameOf(game)}` },
  { keyOf: contentOf, holds: hasSameContent },
];

interface Knowledge {
  isRejected(game: GameId, candidate: GameId): boolean;
  /** Whether anything would be lost with the game. */
  hasData(game: GameRecord): boolean;
}

/** Pairs the games whose files are gone with the files that they have become. */
export function matchMovedFiles(missing: GameRecord[], present: GameRecord[], knowledge: Knowledge): FileMatch[] {
  const matches: FileMatch[] = [];
  const taken = new Set<GameId>();
  const free = (games: GameRecord[]) => games.filter(({ id }) => !taken.has(id));
  const known = (games: GameRecord[]) => free(games).filter(({ hash }) => hash !== null);
  const mayBe = (game: GameRecord) => (candidate: GameRecord) => !knowledge.isRejected(game.id, candidate.id);

  for (const { keyOf, holds } of PROOFS) {
    const candidates = groupBy(known(present), keyOf);
    for (const [key, [game, ...rivals]] of groupBy(known(missing), keyOf)) {
      if (!game || rivals.length > 0) continue;
      const [candidate, ...others] = (candidates.get(key) ?? []).filter((each) => cameAfter(each, game));
      if (!candidate || others.length > 0 || !mayBe(game)(candidate) || holds?.(game, candidate) === false) continue;
      matches.push({ game: game.id, candidate: candidate.id, state: 'certain' });
      taken.add(game.id).add(candidate.id);
    }
  }

  const byContent = groupBy(known(present), contentOf);
  const byStem = groupBy(free(present), stemInFolder);
  for (const game of free(missing)) {
    const alike = game.size ? (byContent.get(contentOf(game)) ?? []) : [];
    // A game that was zipped or patched has other content, and the same name.
    const namesakes = (byStem.get(stemInFolder(game)) ?? []).filter((each) => cameAfter(each, game));
    const newCopies = alike.filter((each) => cameAfter(each, game));
    const neighbours = alike.filter((each) => each.folder === game.folder);
    const likeliestFirst = new Set([...namesakes, ...newCopies, ...neighbours, ...alike]);
    const candidates = [...likeliestFirst].filter(mayBe(game)).slice(0, CANDIDATES_OFFERED);
    const isWorthAsking = candidates.length > 0 && (newCopies.length > 0 || knowledge.hasData(game));
    if (!isWorthAsking) continue;
    for (const { id } of candidates) matches.push({ game: game.id, candidate: id, state: 'doubtful' });
  }
  return matches;
}
