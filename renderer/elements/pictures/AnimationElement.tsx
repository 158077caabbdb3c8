import { useEffect, useRef, useState } from 'react';
import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { track } from '../../stores/loading.ts';
import { useScreen } from '../../stores/screen.ts';
import { useIsMotionless } from '../common/frame.ts';
import { pictureBox, placement } from '../common/geometry.ts';
import { type Film, frameAt, openFilm } from './animation.ts';
import { GradientOver } from './GradientOver.tsx';
import { useLook } from './look.tsx';

export function AnimationElement(props: PropsOf<'animation'>) {
  const screen = useScreen();
  const isStill = useIsMotionless();
  const { style, filter } = useLook(props);
  const canvas = useRef<HTMLCanvasElement>(null);
  const step = useRef(0);
  const [film, setFilm] = useState<Film>();
  const { path, direction, iterationCount, speed } = props;
  const widthOf = useRef((_natural: Pair): number => 1);
  widthOf.current = (natural) => pictureBox(props, natural, screen).box[0] * props.scaleFactor;

  useEffect(() => {
    if (!path || !canvas.current) return;
    step.current = 0;
    // One that cannot be read is simply not drawn.
    const opening = track(openFilm(path, canvas.current, widthOf.current)).catch(() => undefined);
    void opening.then(setFilm);
    return () => {
      setFilm(undefined);
      void opening.then((opened) => opened?.close());
    };
  }, [path]);

  useEffect(() => {
    let timer: number | undefined;
    let isStopped = false;
    const advance = async () => {
      const frame = film && frameAt(step.current, film.durations.length, direction, iterationCount);
      if (!film || frame === undefined) return;
      await track(film.draw(frame)).catch(() => {});
      if (isStill || isStopped) return;
      step.current++;
      timer = window.setTimeout(advance, (film.durations[frame] ?? 0) / speed);
    };
    void advance();
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }, [film, isStill, direction, iterationCount, speed]);

  return (
    <div style={placement(props, screen, film ? pictureBox(props, film.natural, screen).box : [0, 0])}>
      {filter}
      <canvas ref={canvas} className="picture" style={{ ...style, borderRadius: props.cornerRadius * screen.width }} />
      <GradientOver look={props} />
    </div>
  );
}
