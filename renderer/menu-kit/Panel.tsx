import { type ReactNode, useEffect, useRef } from 'react';
import { helpEntries } from '../input/actions.ts';
import { dispatchHelpButton, useInput } from '../input/controls.ts';
import { Glyph } from '../input/Glyph.tsx';
import { useIsMenuOpen } from '../stores/overlays.ts';

/** What the buttons do now. Each entry can be clicked. */
export function HelpBar() {
  const help = useInput((state) => state.help);
  return (
    <div className="help-bar">
      {helpEntries(help).map(([button, label]) => (
        <button
          type="button"
          tabIndex={-1}
          key={button}
          className="help-entry"
          onClick={() => dispatchHelpButton(button)}
        >
          <span className="help-icon" aria-hidden="true">
            <Glyph button={button} />
          </span>
          {label}
        </button>
      ))}
    </div>
  );
}

/** The help bar of a page that lies under the menus, each of which has its own. */
export function ViewHelpBar() {
  const isMenuOpen = useIsMenuOpen();
  return (
    <div style={{ visibility: isMenuOpen ? 'hidden' : undefined }}>
      <HelpBar />
    </div>
  );
}

export interface PanelProps {
  title: string;
  subtitle?: string | undefined;
  /** `side` leaves the view in sight, for changes that show at once. */
  shape?: 'side' | 'wide' | 'narrow' | undefined;
}

interface Props extends PanelProps {
  isStacked?: boolean;
  banner?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, subtitle, shape = 'narrow', isStacked, banner, footer = <HelpBar />, children }: Props) {
  const panel = useRef<HTMLElement>(null);
  // The focus follows the cursor, which is how a screen reader learns of it. A text field keeps it.
  useEffect(() => {
    const current = panel.current?.querySelector<HTMLElement>('input, textarea, button[aria-current="true"]');
    current?.focus({ preventScroll: true });
  });
  return (
    // A click must not take the focus from a text field, nor leave it on a button for Enter to press again.
    <section
      ref={panel}
      role="dialog"
      aria-modal="true"
      aria-label={title}
      className={`panel ${shape}`}
      onMouseDown={(event) => {
        if ((event.target as Element).closest('button')) event.preventDefault();
      }}
    >
      <header>
        <h2>{title}</h2>
        {subtitle && <p className="subtitle">{subtitle}</p>}
        {banner}
      </header>
      <div className={isStacked ? 'panel-body stacked' : 'panel-body'}>{children}</div>
      <footer>{footer}</footer>
    </section>
  );
}

/** Small print beside a menu's rows, such as paths. Empty lines are left out. */
export function NoteLines({ lines }: { lines: (string | undefined)[] }) {
  return lines.filter(Boolean).map((line) => (
    <p key={line} className="note">
      {line}
    </p>
  ));
}
