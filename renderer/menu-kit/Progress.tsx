import { useEffect } from 'react';
import { useControls } from '../input/controls.ts';
import { t } from '../text.ts';
import { Panel } from './Panel.tsx';

/** `share` is from 0 to 1, and absent while the size of the work is not known. */
export function ProgressBar({ label, share }: { label: string; share: number | undefined }) {
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={share && Math.round(100 * share)}>
      <div style={{ width: `${100 * (share ?? 0.05)}%` }} />
    </div>
  );
}

interface Props {
  title: string;
  text: string;
  share: number | undefined;
  /** The dialog closes when this settles. */
  until: Promise<unknown>;
  onCancel(): unknown;
  close(): void;
}

export function Progress({ title, text, share, until, onCancel, close }: Props) {
  useEffect(() => void until.then(close, close), [until, close]);
  useControls({ back: onCancel }, { b: t('Cancel') });
  return (
    <Panel title={title} isStacked>
      <p>{text}</p>
      <ProgressBar label={title} share={share} />
    </Panel>
  );
}
