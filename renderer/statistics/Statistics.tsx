import { useState } from 'react';
import type { Play, Share } from '../../preload/contract/plays.ts';
import { call } from '../api.ts';
import { formatGameCount, formatPlayTime } from '../format.ts';
import { useControls } from '../input/controls.ts';
import { Panel } from '../menu-kit/Panel.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { locale, t } from '../text.ts';
import './statistics.css';

const BARS = 5;

const total = (shares: { seconds: number }[]) => shares.reduce((sum, { seconds }) => sum + seconds, 0);
const shareOf = (seconds: number, among: { seconds: number }[]) =>
  `${(100 * seconds) / Math.max(1, ...among.map((each) => each.seconds))}%`;
const dayOf = (time: number) => new Date(time).toLocaleDateString(locale(), { day: 'numeric', month: 'short' });
const describeWeek = ({ startedAt, seconds }: Play) =>
  t('Week of {day}: {time}', { day: dayOf(startedAt), time: formatPlayTime(seconds) });

function Weeks({ weeks, cursor }: { weeks: Play[]; cursor: number }) {
  const current = weeks[cursor];
  return (
    <section>
      <h3>
        {t('By week')} <span aria-live="polite">{current && describeWeek(current)}</span>
      </h3>
      <ol className="weeks">
        {weeks.map((week) => (
          <li key={week.startedAt} aria-label={describeWeek(week)} aria-current={week === current}>
            <span className="week-bar">
              <span style={{ height: shareOf(week.seconds, weeks) }} />
            </span>
            {dayOf(week.startedAt)}
          </li>
        ))}
      </ol>
    </section>
  );
}

function Shares({ title, shares }: { title: string; shares: Share[] }) {
  return (
    <section>
      <h3>{title}</h3>
      <ol className="shares" aria-label={title}>
        {shares.map(({ name, seconds }) => (
          <li key={`${name} ${seconds}`}>
            <span className="menu-text">{name}</span>
            <span className="subtitle">{formatPlayTime(seconds)}</span>
            <span className="share-bar" style={{ width: shareOf(seconds, shares) }} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function Statistics({ close }: { close(): void }) {
  const { loaded, status } = useLoaded(() => call('statistics', {}));
  const { weeks = [], systems = [], games = [], gamesPlayed = 0 } = loaded ?? {};
  const [weeksAgo, setWeeksAgo] = useState(0);
  const move = (delta: number) => () => setWeeksAgo(Math.max(0, Math.min(weeks.length - 1, weeksAgo + delta)));
  useControls({ left: move(1), right: move(-1), back: close }, { 'left/right': t('Week'), b: t('Back') });
  const others = systems.length > BARS && { name: t('Others'), seconds: total(systems.slice(BARS - 1)) };
  const summary = t('{games} played, for {time} in all', {
    games: formatGameCount(gamesPlayed),
    time: formatPlayTime(total(systems)),
  });
  return (
    <Panel
      title={t('Statistics')}
      subtitle={status ?? (gamesPlayed > 0 ? summary : t('Nothing has been played yet.'))}
      shape="wide"
      isStacked
    >
      <Weeks weeks={weeks} cursor={weeks.length - 1 - weeksAgo} />
      {systems.length > 0 && (
        <div className="side-by-side">
          <Shares title={t('By system')} shares={others ? [...systems.slice(0, BARS - 1), others] : systems} />
          <Shares title={t('Most played')} shares={games.slice(0, BARS)} />
        </div>
      )}
    </Panel>
  );
}

export const openStatistics = (): Promise<void> => show((close) => <Statistics close={close} />);
