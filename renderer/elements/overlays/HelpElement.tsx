import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { type HelpButton, helpEntries } from '../../input/actions.ts';
import { dispatchHelpButton, useInput } from '../../input/controls.ts';
import { Glyph, usePadButton } from '../../input/Glyph.tsx';
import { useIsMenuOpen } from '../../stores/overlays.ts';
import { useScreen } from '../../stores/screen.ts';
import { Picture } from '../pictures/Picture.tsx';
import { usePicture } from '../pictures/use-picture.ts';
import { useFont } from '../text/use-font.ts';
import { OverlayBox } from './OverlayBox.tsx';

/** An entry's height as a multiple of its capitals'. */
const HEIGHT_PER_CAP = 1.25;

const ICON_NAMES: Partial<Record<HelpButton, string>> = {
  lr: 'button_lr',
  ltrt: 'button_ltrt',
  'left/right': 'dpad_leftright',
  'up/down': 'dpad_updown',
  'up/down/left/right': 'dpad_all',
};

const ICON_FAMILIES = { xbox: 'XBOX', playstation: 'PS', nintendo: 'switch' };
const NINTENDO_LETTERS: Partial<Record<HelpButton, string>> = { a: 'b', b: 'a', x: 'y', y: 'x' };

function ButtonIcon({
  button,
  icons,
  color,
}: {
  button: HelpButton;
  icons: PropsOf<'helpsystem'>['customButtonIcon'];
  color: string;
}) {
  const { style, physical } = usePadButton(button);
  const family = style === 'playstation' && ['start', 'back'].includes(button) ? 'PS5' : ICON_FAMILIES[style];
  // Themes name a Nintendo pad's buttons by their letters, not by their places.
  const named = (style === 'nintendo' && NINTENDO_LETTERS[physical]) || physical;
  const custom = icons?.[ICON_NAMES[button] ?? `button_${named}_${family}`];
  const isPad = useInput(({ device }) => device === 'pad');
  const picture = usePicture([isPad ? custom : undefined]);
  if (!picture) return <Glyph button={button} />;
  return (
    <span style={{ position: 'relative', height: '1em', aspectRatio: picture.natural.join(' / ') }}>
      <Picture url={picture.url} tint={{ color }} />
    </span>
  );
}

/** A theme may give each of these another value for when a menu is open. */
type DimmableProperty =
  'pos' | 'origin' | 'textColor' | 'iconColor' | 'fontSize' | 'entrySpacing' | 'iconTextSpacing' | 'opacity';

export function HelpElement(base: PropsOf<'helpsystem'>) {
  const { width, shortSide } = useScreen();
  const help = useInput((state) => state.help);
  const isDimmed = useIsMenuOpen();
  const pick = <K extends DimmableProperty>(name: K) => {
    const dimmed = isDimmed ? base[`${name}Dimmed`] : undefined;
    return (dimmed ?? base[name]) as PropsOf<'helpsystem'>[K];
  };
  const textScale = Math.min(1, base.entryRelativeScale);
  const { style, capHeight } = useFont(base.fontPath, pick('fontSize') * shortSide * textScale, 1, base.letterCase);
  const height = (capHeight / textScale) * HEIGHT_PER_CAP;
  const entries = helpEntries(help).filter(([button]) => base.entries.includes('all') || base.entries.includes(button));
  if (entries.length === 0) return null;
  return (
    <OverlayBox
      props={{ ...base, pos: pick('pos'), origin: pick('origin'), opacity: pick('opacity') }}
      style={{ height, gap: pick('entrySpacing') * width }}
    >
      {entries.map(([button, label]) => (
        <button
          type="button"
          tabIndex={-1}
          key={button}
          className="help-entry"
          style={{
            gap: pick('iconTextSpacing') * width,
            flexDirection: base.entryLayout === 'iconFirst' ? 'row' : 'row-reverse',
          }}
          onClick={() => dispatchHelpButton(button)}
        >
          <span
            className="help-icon"
            aria-hidden="true"
            style={{ fontSize: height / Math.max(1, base.entryRelativeScale), color: pick('iconColor') }}
          >
            <ButtonIcon button={button} color={pick('iconColor')} icons={base.customButtonIcon} />
          </span>
          <span style={{ ...style, color: pick('textColor') }}>{label}</span>
        </button>
      ))}
    </OverlayBox>
  );
}
