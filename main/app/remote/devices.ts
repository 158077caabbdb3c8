import { createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import type { RemoteState } from '../../../preload/contract/remote.ts';
import { readOwnFile, updateOwnFile } from '../../storage/own-file.ts';

const fileSchema = z.array(z.object({ id: z.string(), name: z.string(), pairedAt: z.number() }));

const PLATFORMS = ['iPhone', 'iPad', 'Android', 'Windows', 'Macintosh', 'Linux'];
/** They are tried in this order, since each also claims to be those after it. */
const BROWSERS = { Edge: /Edg/, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };

/** A device's id is the hash of its token, so nothing that is stored or shown lets anyone in. */
const idOf = (token: string) => createHash('sha256').update(token).digest('hex');

function nameOf(userAgent: string): string {
  const browser = Object.entries(BROWSERS).find(([, pattern]) => pattern.test(userAgent))?.[0];
  return [PLATFORMS.find((platform) => userAgent.includes(platform)), browser].filter(Boolean).join(' · ') || '?';
}

/** The phones that are paired. The file is read each time, so that a device revoked by another Divan is out at once. */
export class Devices {
  readonly #file: string;

  constructor(dataFolder: string) {
    this.#file = join(dataFolder, 'devices.json');
  }

  all(): RemoteState['devices'] {
    return readOwnFile(this.#file, fileSchema) ?? [];
  }

  idFor(tokens: string[]): string | undefined {
    const ids = tokens.map(idOf);
    return this.all().find(({ id }) => ids.includes(id))?.id;
  }

  /** Gives the new device's token. */
  add(userAgent: string): string {
    const token = randomBytes(32).toString('base64url');
    updateOwnFile(this.#file, fileSchema, (all = []) => [
      ...all,
      { id: idOf(token), name: nameOf(userAgent), pairedAt: Date.now() },
    ]);
    return token;
  }

  remove(id: string): void {
    updateOwnFile(this.#file, fileSchema, (all = []) => all.filter((device) => device.id !== id));
  }
}
