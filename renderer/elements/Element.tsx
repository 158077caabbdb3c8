import { type ComponentType, memo } from 'react';
import { isPrimary, type SceneElement } from '../../preload/contract/scene.ts';
import type { ElementType, PropsOf } from '../../preload/contract/theme/elements.ts';
import { isEqualToDepth } from './common/equality.ts';
import { type Frame, FrameContext } from './common/frame.ts';
import { HelpElement } from './overlays/HelpElement.tsx';
import { ClockElement, SystemStatusElement } from './overlays/StatusElements.tsx';
import { AnimationElement } from './pictures/AnimationElement.tsx';
import { BadgesElement } from './pictures/BadgesElement.tsx';
import { ImageElement } from './pictures/ImageElement.tsx';
import { RatingElement } from './pictures/RatingElement.tsx';
import { VideoElement } from './pictures/VideoElement.tsx';
import { Carousel } from './primary/Carousel.tsx';
import { Grid } from './primary/Grid.tsx';
import { TextList } from './primary/TextList.tsx';
import { DateTimeElement, GamelistInfoElement, TextElement } from './text/TextElements.tsx';
import './elements.css';

/** One component for each element type; null for those that draw nothing themselves. */
const COMPONENTS: { [T in ElementType]: ComponentType<PropsOf<T>> | null } = {
  carousel: Carousel,
  grid: Grid,
  textlist: TextList,
  image: ImageElement,
  video: VideoElement,
  animation: AnimationElement,
  badges: BadgesElement,
  text: TextElement,
  datetime: DateTimeElement,
  gamelistinfo: GamelistInfoElement,
  rating: RatingElement,
  helpsystem: HelpElement,
  systemstatus: SystemStatusElement,
  clock: ClockElement,
  gameselector: null,
  sound: null,
};

export const isDrawn = ({ type, props }: SceneElement): boolean =>
  COMPONENTS[type] !== null && !('visible' in props && (!props.visible || props.opacity === 0));

const Drawn = memo(({ element }: { element: SceneElement }) => {
  const Component = COMPONENTS[element.type] as ComponentType<object>;
  return <Component {...element.props} />;
});

const showsGame = ({ type, props }: SceneElement) =>
  ['video', 'rating', 'badges'].includes(type) ||
  ['metadata', 'imageType', 'gameOverridePath'].some((name) => props[name as keyof typeof props] !== undefined);

/** The part of the frame that an element looks at. */
const seenBy = (element: SceneElement, frame: Frame) =>
  isPrimary(element)
    ? frame
    : { ...frame, game: showsGame(element) && frame.game, list: frame.list?.ids, folders: frame.list?.folders };

/** A step of the cursor draws again only the elements that it changes. */
export const Element = memo(
  ({ element, frame }: { element: SceneElement; frame: Frame }) => (
    <FrameContext value={frame}>
      <Drawn element={element} />
    </FrameContext>
  ),
  (before, { element, frame }) =>
    before.element === element && isEqualToDepth(seenBy(element, before.frame), seenBy(element, frame), 1),
);
