import { useEffect, useState } from 'react';
import type { InputOf } from '../../preload/contract/calls.ts';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { useVideoVolume } from '../audio/use-video-volume.ts';
import { ALL_ACTIONS } from '../input/actions.ts';
import { observePresses, useControls } from '../input/controls.ts';
import { launch } from '../launching/launch.ts';
import { HelpBar } from '../menu-kit/Panel.tsx';
import { goToGame } from '../search/jumps.ts';
import { useApp } from '../stores/app.ts';
import { show, useOverlays } from '../stores/overlays.ts';
import { t } from '../text.ts';
import './screensaver.css';

const SLIDE_MS = 10_000;
const MAX_VIDEO_MS = 60_000;
/** A desk that is bumped moves a mouse a little. */
const WAKING_PIXELS = 4;

/** Videos fall back to pictures, and those to dimming. Null when there is nothing to show. */
async function nextSlide(wantsVideo: boolean): Promise<{ game: Row; video: string | undefined } | null> {
  const filmed = wantsVideo && (await call('randomGame', { having: 'video' }));
  const game = filmed || (await call('randomGame', { having: 'picture' }));
  return game && { game, video: filmed ? game.media.video : undefined };
}

type Ending = 'cancel' | 'game-jump' | 'game-start';

const tell = (event: InputOf<'screensaverEvent'>) => void call('screensaverEvent', event).catch(() => {});

function Screensaver({ close }: { close(ending: Ending): void }) {
  const kind = useApp(({ preferences }) => preferences.screensaver);
  const [turn, setTurn] = useState(0);
  const [slide, setSlide] = useState<Awaited<ReturnType<typeof nextSlide>>>(null);
  const video = useVideoVolume();
  const next = () => setTurn(turn + 1);
  useEffect(() => {
    let isCurrent = true;
    let timer: number | undefined;
    const showSlide = (found: typeof slide) => {
      if (!isCurrent) return;
      setSlide(found);
      if (found) tell({ event: 'screensaver-game-select', gameId: found.game.id });
      if (found) timer = window.setTimeout(() => setTurn(turn + 1), found.video ? MAX_VIDEO_MS : SLIDE_MS);
    };
    if (kind !== 'dim') nextSlide(kind === 'videos').then(showSlide, () => {});
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [kind, turn]);
  useEffect(() => {
    const wake = ({ movementX, movementY }: PointerEvent) =>
      Math.hypot(movementX, movementY) > WAKING_PIXELS && close('cancel');
    const listening = new AbortController();
    window.addEventListener('pointermove', wake, { signal: listening.signal });
    window.addEventListener('keydown', (event) => event.defaultPrevented || close('cancel'), {
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [close]);

  // Leaving for a game would close the menus beneath, and an editor among them may hold changes.
  const isAlone = useOverlays(({ stack }) => stack.length === 1);
  const play = async ({ game }: NonNullable<typeof slide>) => {
    close('game-start');
    if (isAlone) await goToGame(game);
    await launch(game);
  };
  const jump = ({ game }: NonNullable<typeof slide>) => {
    close(isAlone ? 'game-jump' : 'cancel');
    return isAlone && goToGame(game);
  };
  const waking = Object.fromEntries(ALL_ACTIONS.map((action) => [action, () => close('cancel')]));
  useControls(
    slide
      ? {
          ...waking,
          left: next,
          right: next,
          accept: () => play(slide),
          edit: () => jump(slide),
        }
      : waking,
    slide ? { a: t('Play'), x: isAlone && t('Go to game'), 'left/right': t('Next') } : {},
  );
  const { media, title, system, id } = slide?.game ?? {};
  const picture = media && (media.fanart ?? media.screenshot ?? media.miximage ?? media.titlescreen ?? media.cover);
  const stillInstead = () => setSlide(slide && { ...slide, video: undefined });
  return (
    <section role="dialog" aria-label={t('Screensaver')} className={slide ? 'screensaver' : 'screensaver is-dim'}>
      {slide?.video ? (
        // biome-ignore lint/a11y/useMediaCaption: game videos come with none.
        <video key={`${turn} ${id}`} ref={video} src={slide.video} autoPlay onEnded={next} onError={stillInstead} />
      ) : (
        picture && <img key={picture} src={picture} alt="" />
      )}
      {slide && (
        // From corner to corner, so that nothing burns in.
        <div key={id} className={turn % 2 ? 'caption is-right' : 'caption'}>
          <h2>{title}</h2>
          <p>{system?.fullName}</p>
          <HelpBar />
        </div>
      )}
    </section>
  );
}

export async function startScreensaver(cause: 'timer' | 'manual'): Promise<void> {
  if (document.querySelector('.screensaver')) return;
  tell({ event: 'screensaver-start', cause });
  tell({ event: 'screensaver-end', cause: await show<Ending>((close) => <Screensaver close={close} />) });
}

/** Starts the screensaver when nothing has been touched for long enough. */
export function watchForIdle(): void {
  let timer: number | undefined;
  let hasLostFocus = false;
  const restart = (): undefined => {
    clearTimeout(timer);
    const { preferences, playing, isHandedOff } = useApp.getState();
    // Without the focus, a game that was handed to another program may have the screen.
    if (preferences.screensaver === 'off' || playing || isHandedOff || hasLostFocus) return;
    const isWatching = () => document.querySelector<HTMLVideoElement>('.viewer video')?.paused === false;
    timer = window.setTimeout(
      () => (isWatching() ? restart() : startScreensaver('timer')),
      preferences.screensaverMinutes * 60_000,
    );
  };
  observePresses(restart);
  useApp.subscribe(
    (now, before) =>
      (now.playing !== before.playing ||
        now.isHandedOff !== before.isHandedOff ||
        now.preferences !== before.preferences) &&
      restart(),
  );
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'blur', 'focus']) {
    window.addEventListener(type, () => {
      hasLostFocus = type === 'blur';
      restart();
    });
  }
  restart();
}
