import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import { useIsAnimationPaused } from '../common/frame.ts';
import { usePasses } from './use-passes.ts';

const HORIZONTAL_EM_PER_SECOND = 3.2;
const SECONDS_PER_LINE = 2.6;
const GAP_EM = 2;
const MARQUEE_PASSES = 2;

export interface ScrollSettings {
  /** Seconds before it starts. */
  delay: number;
  speed: number;
}

interface MarqueeProps extends ScrollSettings {
  gap: number;
  /** Scrolling starts afresh when this changes. */
  text: string;
  style: CSSProperties;
  children: ReactNode;
}

/** One line that, if it is too long, scrolls sideways and round again. */
export function Marquee({ text, delay, speed, gap, style, children }: MarqueeProps) {
  const { isResting, notePass } = usePasses(text, MARQUEE_PASSES);
  const isPaused = useIsAnimationPaused() || isResting;
  const line = useRef<HTMLDivElement>(null);
  const [scrolling, setScrolling] = useState<string>();
  const isScrolling = scrolling === text && !isPaused;
  useEffect(() => {
    const element = line.current;
    if (!element || isPaused) return;
    if (!isScrolling) {
      const timer = setTimeout(() => {
        if (element.scrollWidth > element.clientWidth) setScrolling(text);
      }, delay * 1000);
      return () => clearTimeout(timer);
    }
    const [track] = element.children as unknown as [HTMLElement];
    const distance = track.offsetWidth / 2;
    const duration = (1000 * distance) / (Number(style.fontSize) * HORIZONTAL_EM_PER_SECOND * speed);
    const animation = track.animate({ translate: ['0', `${-distance}px`] }, duration);
    animation.onfinish = () => {
      setScrolling(undefined);
      notePass();
    };
    return () => animation.cancel();
  }, [text, delay, speed, isPaused, isScrolling, style.fontSize, notePass]);
  const copy = <span style={{ paddingRight: `${gap * GAP_EM}em` }}>{children}</span>;
  return (
    <div ref={line} className={isScrolling ? 'one-line is-scrolling' : 'one-line'} style={style}>
      {isScrolling ? (
        <div className="marquee-track">
          {copy}
          <span aria-hidden="true">{copy}</span>
        </div>
      ) : (
        children
      )}
    </div>
  );
}

interface ScrollerProps extends ScrollSettings {
  resetDelay: number;
  text: string;
  height: number;
  lineHeight: number;
  style: CSSProperties;
}

/** A paragraph that, if it is too long, creeps up to its end and returns to its start. The next press sets it off again. */
export function Scroller({ text, delay, speed, resetDelay, height, lineHeight, style }: ScrollerProps) {
  const { isResting, notePass } = usePasses(text, 1);
  const isPaused = useIsAnimationPaused() || isResting;
  const paragraph = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = paragraph.current;
    if (!element || isPaused || !text) return;
    let animation: Animation | undefined;
    const timer = setTimeout(() => {
      const distance = element.offsetHeight - height;
      if (distance < 1) return;
      const duration = (1000 * SECONDS_PER_LINE * distance) / lineHeight / speed;
      const end = `0 ${-distance}px`;
      const keyframes = [
        { translate: '0 0' },
        { translate: end, offset: duration / (duration + resetDelay * 1000) },
        { translate: end },
      ];
      animation = element.animate(keyframes, duration + resetDelay * 1000);
      animation.onfinish = notePass;
    }, delay * 1000);
    return () => {
      clearTimeout(timer);
      animation?.cancel();
    };
  }, [text, delay, speed, resetDelay, height, lineHeight, isPaused, notePass]);
  return (
    <div style={{ height, overflow: 'hidden' }}>
      <div ref={paragraph} className="paragraph" style={style}>
        {text}
      </div>
    </div>
  );
}
