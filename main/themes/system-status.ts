import { readFile } from 'node:fs/promises';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import type { SystemStatus } from '../../preload/contract/scene.ts';
import { isMissing, namesIn } from '../files/probe.ts';
import { log } from '../log.ts';

/** Many devices lack an attribute or refuse to give it, and they are asked again and again, so this never warns. */
async function readAttribute(device: string, name: string): Promise<string> {
  try {
    const text = await readFile(join(device, name), 'utf8');
    return text.trim();
  } catch (error) {
    if (!isMissing(error)) log.debug(`The ${name} of ${device} cannot be read.`, error);
    return '';
  }
}

const devicesIn = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));

async function isBluetoothOn(sys: string): Promise<boolean> {
  for (const device of devicesIn(join(sys, 'rfkill'))) {
    const type = await readAttribute(device, 'type');
    const state = await readAttribute(device, 'state');
    if (type === 'bluetooth' && state === '1') return true;
  }
  return false;
}

async function readBattery(sys: string): Promise<SystemStatus['battery']> {
  for (const device of devicesIn(join(sys, 'power_supply'))) {
    const type = await readAttribute(device, 'type');
    const scope = await readAttribute(device, 'scope');
    // A gamepad's battery is a power supply too, with the scope "Device".
    if (type !== 'Battery' || scope === 'Device') continue;
    const capacity = await readAttribute(device, 'capacity');
    const status = await readAttribute(device, 'status');
    return capacity ? { percent: Number(capacity), charging: status === 'Charging' } : undefined;
  }
  return undefined;
}

/** Feeds a theme's status icons. Bluetooth and the battery are read from Linux's /sys, so elsewhere they do not show. */
export async function readSystemStatus(
  sys = '/sys/class',
  interfaces = Object.keys(networkInterfaces()),
): Promise<SystemStatus> {
  const connections: SystemStatus['connections'] = [];
  if (await isBluetoothOn(sys)) connections.push('bluetooth');
  if (interfaces.some((name) => /^wl|wi-?fi/i.test(name))) connections.push('wifi');
  if (interfaces.some((name) => /^ww|cellular/i.test(name))) connections.push('cellular');
  const battery = await readBattery(sys);
  return battery ? { connections, battery } : { connections };
}
