import type { CSSProperties, ReactNode } from 'react';
import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { useScreen } from '../../stores/screen.ts';
import { FLEX_ALIGNMENT, placement, toPixels } from '../common/geometry.ts';
import { type SizedFont, useFont } from './use-font.ts';

type Props = Omit<PropsOf<'gamelistinfo'>, 'stationary' | 'visible' | 'zIndex'> &
  Partial<Pick<PropsOf<'text'>, 'lineSpacing' | 'letterCase' | 'backgroundMargins' | 'backgroundCornerRadius'>>;

const GLYPH_HEIGHT_EM = 1.3;

/** Text as it fits a box: on one line, wrapped without end, or cut short with an ellipsis. A zero leaves that side free. */
export function FittedText({
  size: [width, height],
  font,
  children,
}: {
  size: Pair;
  font: SizedFont;
  children: ReactNode;
}) {
  const lines = height > 0 ? Math.floor((height + 0.5) / font.lineHeight) : Infinity;
  const content =
    typeof children === 'string' && (width <= 0 || lines <= 1) ? children.replaceAll('\n', ' ') : children;
  if (width <= 0) return <div style={{ ...font.style, whiteSpace: 'pre' }}>{content}</div>;
  const clamp: CSSProperties = lines > 1 && lines < Infinity ? { display: '-webkit-box', WebkitLineClamp: lines } : {};
  // Under tight line spacing, the tails of letters reach beyond the last line, where a paragraph would cut them off.
  const tails = Math.max(0, (GLYPH_HEIGHT_EM * Number(font.style.fontSize) - font.lineHeight) / 2);
  return (
    <div
      className={lines > 1 ? 'paragraph' : 'one-line'}
      style={{ ...font.style, ...clamp, paddingBlock: tails, marginBlock: -tails }}
    >
      {content}
    </div>
  );
}

/** What every element that shows text shares: its place, colours and font. `render` draws the text other than by fitting it. */
export function TextBox({
  props,
  children,
  render,
}: {
  props: Props;
  children?: ReactNode;
  render?: ((font: SizedFont, size: Pair) => ReactNode) | undefined;
}) {
  const screen = useScreen();
  const font = useFont(props.fontPath, props.fontSize * screen.shortSide, props.lineSpacing, props.letterCase);
  const size = toPixels(props.size, screen);
  const { backgroundColor, backgroundMargins: [left, right] = [0, 0], backgroundCornerRadius = 0 } = props;
  const isTight = size[1] > 0 && size[1] < font.lineHeight;
  return (
    <div
      className="text-box"
      style={{
        ...placement(props, screen),
        width: size[0] > 0 ? size[0] : 'max-content',
        height: size[1] > 0 ? size[1] : undefined,
        justifyContent: FLEX_ALIGNMENT[isTight ? 'center' : props.verticalAlignment],
        textAlign: props.horizontalAlignment,
        color: props.color,
      }}
    >
      {!backgroundColor.endsWith('00') && (
        <div
          style={{
            position: 'absolute',
            inset: `0 ${-right * screen.width}px 0 ${-left * screen.width}px`,
            backgroundColor,
            borderRadius: backgroundCornerRadius * screen.width,
          }}
        />
      )}
      {render?.(font, size) ?? (
        <FittedText size={size} font={font}>
          {children}
        </FittedText>
      )}
    </div>
  );
}
