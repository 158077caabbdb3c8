import type { Play, Statistics } from '../../preload/contract/plays.ts';
import { titleOf } from '../index/titles.ts';
import type { Stores } from '../stores/stores.ts';
import type { Plays } from '../user-data/plays.ts';
import type { GameGroup } from './game-groups.ts';
import type { Lists } from './lists.ts';

const WEEKS = 12;
const LEADERS = 6;

function byWeek(plays: Plays, now: Date): Play[] {
  // By the calendar rather than by adding seconds, since a week in which the clocks change is an hour off.
  const monday = (weeksAgo: number) =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() - ((now.getDay() + 6) % 7) - 7 * weeksAgo).getTime();
  return Array.from({ length: WEEKS }, (_, at) => WEEKS - 1 - at).map((ago) => ({
    startedAt: monday(ago),
    seconds: plays.secondsBetween(monday(ago), monday(ago - 1)),
  }));
}

export function statisticsOf(stores: Stores, lists: Lists, systems: GameGroup[], now = new Date()): Statistics {
  const played = lists.played(systems.flatMap((group) => (group.isShown ? group.systems : [])));
  const secondsOn = (group: GameGroup) =>
    played.reduce(
      (total, { system, seconds }) => total + (group.systems.some(({ id }) => id === system) ? seconds : 0),
      0,
    );
  const leaders = played.slice(0, LEADERS).filter(({ seconds }) => seconds > 0);
  return {
    weeks: byWeek(stores.plays, now),
    systems: systems
      .map((group) => ({ name: group.fullName, seconds: secondsOn(group) }))
      .filter(({ seconds }) => seconds > 0)
      .sort((a, b) => b.seconds - a.seconds),
    games: leaders.flatMap(({ id, seconds }) =>
      stores.reader.entries([id]).map((entry) => ({ name: titleOf(entry), seconds })),
    ),
    gamesPlayed: played.length,
  };
}
