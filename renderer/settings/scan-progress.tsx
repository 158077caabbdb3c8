import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { logFailure } from '../log.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { Progress } from '../menu-kit/Progress.tsx';
import { useApp } from '../stores/app.ts';
import { notify, show } from '../stores/overlays.ts';
import { t } from '../text.ts';

/** Most scans are over sooner, and a dialog would only flash. */
const SHOW_AFTER_MS = 400;

function ScanProgress(props: { until: Promise<unknown>; onCancel(): void; close(): void }) {
  const { share, system = '…' } = useApp((state) => state.scanProgress) ?? {};
  return <Progress title={t('Looking for your games…')} text={system} share={share} {...props} />;
}

/** Runs a call that ends with a scan. Resolves to whether it was neither cancelled nor failed. */
export async function withScanProgress(start: () => Promise<void>): Promise<boolean> {
  const work = start();
  let isCancelled = false;
  const cancel = () => {
    isCancelled = true;
    call('cancelScan', {}).catch(logFailure('The scan was not cancelled.'));
  };
  const ended = Promise.allSettled([work]).then(() => false);
  const timedOut = new Promise((resolve) => setTimeout(resolve, SHOW_AFTER_MS, true));
  const isSlow = await holdInput(Promise.race([ended, timedOut]));
  if (isSlow) await show((close) => <ScanProgress until={work} onCancel={cancel} close={close} />);
  if (isCancelled) notify(t('Stopped. The rest is checked at the next start.'));
  return Boolean(await attempt(t('The library cannot be checked'), () => work.then(() => !isCancelled)));
}
