import { QrCode, Smartphone } from 'lucide-react';
import { useEffect } from 'react';
import { encode } from 'uqr';
import type { Pairing, RemoteState } from '../../preload/contract/remote.ts';
import { call } from '../api.ts';
import { formatAgo } from '../format.ts';
import { logFailure } from '../log.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { useApp } from '../stores/app.ts';
import { show } from '../stores/overlays.ts';
import { problemText, t } from '../text.ts';
import { switchRow, usePreferences } from './preferences.ts';
import './remote.css';

const offerPairing = (on: boolean) => void call('offerPairing', { on }).catch(logFailure('Pairing was not switched.'));

function PairingCode({ pairing: { url, code }, address }: { pairing: Pairing; address: string | undefined }) {
  const { size, data } = encode(url, { border: 3, ecc: 'M' });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <div className="pairing">
      <svg role="img" aria-label={t('QR code')} viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges">
        <path d={squares.join('')} />
      </svg>
      <p className="note">{t('Scan it, or open {address} and enter:', { address: address ?? '' })}</p>
      <output>{code.replace(/.../, '$& ')}</output>
    </div>
  );
}

async function revoke({ id, name }: RemoteState['devices'][number]): Promise<void> {
  const answer = await ask({
    title: name,
    message: t('It will have to be paired again.'),
    answers: ['Keep it', 'Remove it'],
  });
  if (answer === 'Remove it') await attempt(t('The setting was not saved'), () => call('revokeDevice', { id }));
}

function RemoteMenu({ close }: { close(): void }) {
  const isOn = usePreferences().remote;
  const { address, pairing, problem, devices = [] } = useApp((state) => state.remote) ?? {};
  useEffect(() => offerPairing(address !== undefined), [address]);
  // A code exists only while it is on the screen.
  useEffect(() => () => offerPairing(false), []);
  useEffect(() => {
    const timer = pairing && setTimeout(offerPairing, pairing.expiresAt - Date.now(), true);
    return () => clearTimeout(timer);
  }, [pairing]);

  const idle = isOn
    ? t('The code is used up.')
    : t('Browse, launch and edit from a phone, and read the manual while you play.');
  const aside = pairing ? (
    <PairingCode pairing={pairing} address={address} />
  ) : (
    <div className="pairing">
      <Smartphone className="blank" aria-hidden="true" />
      <p>{problem ? problemText(problem) : idle}</p>
    </div>
  );
  const rows = [
    switchRow('remote', t('Remote'), t('It uses plain HTTP, so switch it on only in a network that you trust.')),
    address !== undefined && { label: t('New code'), icon: QrCode, onSelect: () => offerPairing(true) },
    ...withHeading(
      t('Paired devices'),
      devices.map((device) => ({
        key: device.id,
        label: device.name,
        value: formatAgo(new Date(device.pairedAt)),
        onSelect: () => revoke(device),
        help: { a: t('Remove') },
      })),
    ),
  ];
  return <Menu title={t('Remote')} shape="wide" rows={rows.map((row) => row && { ...row, aside })} onBack={close} />;
}

export const openRemoteMenu = (): Promise<void> => show((close) => <RemoteMenu close={close} />);
