import { readFile } from 'node:fs/promises';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import type { SystemStatus } from '../../preload/contract/scene.ts';
import { namesIn } from '../files/probe.ts';

/** For a theme's status icons. Bluetooth and the battery are read from Linux's /sys, so elsewhere they do not show. */
export async function readSystemStatus(
  sys = '/sys/class',
  interfaces = Object.keys(networkInterfaces()),
): Promise<SystemStatus> {
  const devices = (kind: string, ...facts: string[]) => {
    const read = (name: string, fact: string) =>
      readFile(join(sys, kind, name, fact), 'utf8').then(
        (text) => text.trim(),
        () => '',
      );
    return Promise.all(namesIn(join(sys, kind)).map((name) => Promise.all(facts.map((fact) => read(name, fact)))));
  };
  const connected = {
    bluetooth: (await devices('rfkill', 'type', 'state')).some(
      ([type, state]) => type === 'bluetooth' && state === '1',
    ),
    wifi: interfaces.some((name) => /^wl|wi-?fi/i.test(name)),
    cellular: interfaces.some((name) => /^ww|cellular/i.test(name)),
  };
  // A gamepad's battery is a power supply too, with the scope "Device".
  const [, , capacity, state] =
    (await devices('power_supply', 'type', 'scope', 'capacity', 'status')).find(
      ([type, scope]) => type === 'Battery' && scope !== 'Device',
    ) ?? [];
  return {
    connections: (['bluetooth', 'wifi', 'cellular'] as const).filter((name) => connected[name]),
    ...(capacity && { battery: { percent: Number(capacity), charging: state === 'Charging' } }),
  };
}
