import type { Play, Statistics } from '../../preload/contract/plays.ts';
import type { Stores } from '../stores/stores.ts';
import { titleOf } from '../index/titles.ts';
import type { Lists } from './lists.ts';
import type { Shelf } from './game-groups.ts';

const WEEKS = 12;
const LEADERS = 6;
const PLAYS_LISTED = 1000;

const SELECT_PLAYS = 'SELECT started_at AS startedAt, seconds FROM plays';

/** Newest first. */
export const playsOf = ({ userDb }: Stores, file: string): Play[] =>
  userDb
    .prepare<[string, number], Play>(`${SELECT_PLAYS} WHERE file = ? ORDER BY started_at DESC LIMIT ?`)
    .all(file, PLAYS_LISTED);

function byWeek({ userDb }: Stores, now: Date): Play[] {
  // By the calendar rather than by adding seconds, since a week in which the clocks change is an hour off.
  const monday = (weeksAgo: number) =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() - ((now.getDay() + 6) % 7) - 7 * weeksAgo).getTime();
  const total = userDb
    .prepare<[number, number], number>('SELECT total(seconds) FROM plays WHERE started_at >= ? AND started_at < ?')
    .pluck();
  return Array.from({ length: WEEKS }, (_, at) => WEEKS - 1 - at).map((ago) => ({
    startedAt: monday(ago),
    seconds: total.get(monday(ago), monday(ago - 1)) ?? 0,
  }));
}

export function statisticsOf(stores: Stores, lists: Lists, systems: Shelf[], now = new Date()): Statistics {
  const played = lists.played(systems.flatMap((shelf) => (shelf.isShown ? shelf.systems : [])));
  const secondsOn = (shelf: Shelf) =>
    played.reduce(
      (total, { system, seconds }) => total + (shelf.systems.some(({ id }) => id === system) ? seconds : 0),
      0,
    );
  const leaders = played.slice(0, LEADERS).filter(({ seconds }) => seconds > 0);
  return {
    weeks: byWeek(stores, now),
    systems: systems
      .map((shelf) => ({ name: shelf.fullName, seconds: secondsOn(shelf) }))
      .filter(({ seconds }) => seconds > 0)
      .sort((a, b) => b.seconds - a.seconds),
    games: leaders.flatMap(({ id, seconds }) =>
      stores.reader.entries([id]).map((entry) => ({ name: titleOf(entry), seconds })),
    ),
    gamesPlayed: played.length,
  };
}
