import type { Play, Statistics } from '../../preload/contract/plays.ts';
import { titleOf } from '../index/titles.ts';
import type { Stores } from '../stores/stores.ts';
import type { Plays } from '../user-data/plays.ts';
import type { GameGroup } from './game-groups.ts';
import type { Lists } from './lists.ts';

const WEEKS = 12;
const TOP_GAMES = 6;

function byWeek(plays: Plays, now: Date): Play[] {
  const daysSinceMonday = (now.getDay() + 6) % 7;
  // Weeks are counted by the calendar, since one in which the clocks change is an hour longer or shorter.
  const monday = (weeksAgo: number) =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() - daysSinceMonday - 7 * weeksAgo).getTime();
  return Array.from({ length: WEEKS }, (_, at) => WEEKS - 1 - at).map((ago) => ({
    startedAt: monday(ago),
    seconds: plays.secondsBetween(monday(ago), monday(ago - 1)),
  }));
}

export function statisticsOf(stores: Stores, lists: Lists, systems: GameGroup[], now = new Date()): Statistics {
  const played = lists.played(systems.flatMap((group) => (group.isShown ? group.systems : [])));
  const secondsOn = (group: GameGroup) =>
    played
      .filter(({ system }) => group.systems.some(({ id }) => id === system))
      .reduce((total, { seconds }) => total + seconds, 0);
  const topGames = played.slice(0, TOP_GAMES).filter(({ seconds }) => seconds > 0);
  return {
    weeks: byWeek(stores.plays, now),
    systems: systems
      .map((group) => ({ name: group.fullName, seconds: secondsOn(group) }))
      .filter(({ seconds }) => seconds > 0)
      .sort((a, b) => b.seconds - a.seconds),
    games: topGames.flatMap(({ id, seconds }) =>
      stores.reader.entries([id]).map((entry) => ({ name: titleOf(entry), seconds })),
    ),
    gamesPlayed: played.length,
  };
}
