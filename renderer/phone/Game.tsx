import { BookOpen, ChevronRight, Film, Image, Pencil, Play, Star } from 'lucide-react';
import { FIELDS } from '../../preload/contract/fields.ts';
import type { Row } from '../../preload/contract/library.ts';
import type { MediaItem } from '../../preload/contract/plays.ts';
import { call } from '../api.ts';
import { logFailure } from '../log.ts';
import { describeValue } from '../metadata/values.tsx';
import { useApp, useIsFullMode } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { problemText, t } from '../text.ts';
import { Failure } from './Failure.tsx';
import { Cover, Header } from './parts.tsx';
import { openScreen } from './screens.ts';
import type { Live } from './use-live.ts';
import { notifyOnFailure, useLive } from './use-live.ts';

const FACTS = ['releasedate', 'developer', 'publisher', 'genre', 'players', 'rating'] as const;

const ICONS: Partial<Record<MediaItem['format'], typeof Image>> = { image: Image, video: Film };

/** The value is null for a game that has left the library. */
export const useGame = (id: number): Live<Row | null> =>
  useLive(async () => (await call('rows', { ids: [id] }))[0] ?? null, id);

/** Documents come first, since they are what a phone is picked up for during play. */
export function MediaItems({ id }: { id: number }) {
  const { value: items = [], failure } = useLive(() => call('exhibits', { id }), id);
  if (failure) return <Failure {...failure} />;
  const isPicture = ({ format }: { format: string }) => Number(format === 'image' || format === 'video');
  return items
    .toSorted((a, b) => isPicture(a) - isPicture(b))
    .map((item) => {
      const Icon = ICONS[item.format] ?? BookOpen;
      return (
        <button type="button" key={item.url} className="line" onClick={() => openScreen({ name: 'media', item })}>
          <Icon aria-hidden="true" />
          <span>{t(item.label)}</span>
          <ChevronRight aria-hidden="true" />
        </button>
      );
    });
}

async function play(id: number): Promise<void> {
  // The call answers only when the game is over, by when a phone has often slept and lost the request.
  const result = await call('launch', { id }).catch(logFailure('The launch got no answer.'));
  if (result?.status === 'failed') notify(problemText(result.problem));
  if (result?.status === 'needsApproval')
    notify(t('This game has a command of its own. Start it once on the television.'));
}

export function Game({ id }: { id: number }) {
  const { value: row, failure } = useGame(id);
  const isFull = useIsFullMode();
  const isBusy = useApp(({ playing }) => playing !== null);
  if (!row)
    return (
      <>
        <Header title={row === null ? t('That game is no longer in the library.') : ''} />
        {failure && <Failure {...failure} />}
      </>
    );
  const { favorite, desc } = row.metadata;
  const facts = FACTS.flatMap((field) =>
    row.metadata[field] ? { field, value: describeValue(field, String(row.metadata[field])) } : [],
  );
  const toggleFavorite = () =>
    notifyOnFailure(call('edit', { ids: [id], fields: { favorite: favorite ? '' : 'true' } }));
  return (
    <>
      <Header title={row.system.fullName} />
      <div className="hero">
        <Cover row={row} />
        <h2>{row.title}</h2>
      </div>
      <div className="actions">
        <button type="button" className="primary" disabled={isBusy} onClick={() => play(id)}>
          <Play aria-hidden="true" /> {t('Play on the TV')}
        </button>
        {isFull && (
          <>
            <button
              type="button"
              className="round"
              aria-label={t('Favourite')}
              aria-pressed={favorite === true}
              onClick={toggleFavorite}
            >
              <Star />
            </button>
            <button
              type="button"
              className="round"
              aria-label={t('Edit')}
              onClick={() => openScreen({ name: 'edit', id })}
            >
              <Pencil />
            </button>
          </>
        )}
      </div>
      {desc && <p className="description">{desc}</p>}
      <dl>
        {facts.map(({ field, value }) => (
          <div key={field}>
            <dt>{t(FIELDS[field].label)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <MediaItems id={id} />
    </>
  );
}
