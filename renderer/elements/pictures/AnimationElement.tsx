import { useEffect, useRef, useState } from 'react';
import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { logFailure } from '../../log.ts';
import { track } from '../../stores/loading.ts';
import { useScreen } from '../../stores/screen.ts';
import { useIsAnimationPaused } from '../common/frame.ts';
import { pictureBox, placement } from '../common/geometry.ts';
import { type FrameAnimation, frameAt, openAnimation } from './animation.ts';
import { GradientOver } from './GradientOver.tsx';
import { useTint } from './tint.tsx';

export function AnimationElement(props: PropsOf<'animation'>) {
  const screen = useScreen();
  const isPaused = useIsAnimationPaused();
  const { style, filter } = useTint(props);
  const canvas = useRef<HTMLCanvasElement>(null);
  const step = useRef(0);
  const [animation, setAnimation] = useState<FrameAnimation>();
  const { path, direction, iterationCount, speed } = props;
  const widthOf = useRef((_natural: Pair): number => 1);
  widthOf.current = (natural) => pictureBox(props, natural, screen).box[0] * props.scaleFactor;

  useEffect(() => {
    if (!path || !canvas.current) return;
    step.current = 0;
    // An animation that cannot be read is not drawn.
    const opening = track(openAnimation(path, canvas.current, widthOf.current)).catch(
      logFailure(`The animation ${path} cannot be read.`),
    );
    void opening.then(setAnimation);
    return () => {
      setAnimation(undefined);
      void opening.then((opened) => opened?.close());
    };
  }, [path]);

  useEffect(() => {
    let timer: number | undefined;
    let isStopped = false;
    const advance = async () => {
      const frame = animation && frameAt(step.current, animation.durations.length, direction, iterationCount);
      if (!animation || frame === undefined) return;
      await track(animation.draw(frame)).catch(logFailure('A frame of an animation was not drawn.', 'AbortError'));
      if (isPaused || isStopped) return;
      step.current++;
      timer = window.setTimeout(advance, (animation.durations[frame] ?? 0) / speed);
    };
    void advance();
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }, [animation, isPaused, direction, iterationCount, speed]);

  return (
    <div style={placement(props, screen, animation ? pictureBox(props, animation.natural, screen).box : [0, 0])}>
      {filter}
      <canvas ref={canvas} className="picture" style={{ ...style, borderRadius: props.cornerRadius * screen.width }} />
      <GradientOver tint={props} />
    </div>
  );
}
