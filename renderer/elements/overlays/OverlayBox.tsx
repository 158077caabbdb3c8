import type { CSSProperties, ReactNode } from 'react';
import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { useIsMenuOpen } from '../../stores/overlays.ts';
import { useScreen } from '../../stores/screen.ts';
import { fill, placement } from '../common/geometry.ts';

type Props = Omit<
  PropsOf<'systemstatus'>,
  'height' | 'textRelativeScale' | 'color' | 'entries' | 'entrySpacing' | 'customIcon'
>;

/** The place and background that the help bar, status icons and clock have in common. */
export function OverlayBox({ props, style, children }: { props: Props; style: CSSProperties; children: ReactNode }) {
  const screen = useScreen();
  const isMenuOpen = useIsMenuOpen();
  if (props.scope !== 'shared' && props.scope !== (isMenuOpen ? 'menu' : 'view')) return null;
  const [left, right] = props.backgroundHorizontalPadding;
  const [top, bottom] = props.backgroundVerticalPadding;
  const inset = [top * screen.height, right * screen.width, bottom * screen.height, left * screen.width]
    .map((pixels) => `${-pixels}px`)
    .join(' ');
  const background = fill(props.backgroundColor, props.backgroundColorEnd, props.backgroundGradientType);
  return (
    <div className="overlay-box" style={{ ...placement(props, screen), ...style }}>
      <div
        style={{ position: 'absolute', inset, background, borderRadius: props.backgroundCornerRadius * screen.width }}
      />
      {children}
    </div>
  );
}
