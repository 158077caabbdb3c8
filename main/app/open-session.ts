import type { EventMessage } from '../../preload/contract/calls.ts';
import { findFolders } from '../settings/folders.ts';
import { SettingsFile } from '../settings/settings-file.ts';
import type { SessionOptions } from './services/options.ts';
import { Session } from './session.ts';

/** The demo gets a scratch home of its own, so nothing done in it touches the user's. */
export async function openSession(options: SessionOptions, emit?: (event: EventMessage) => void): Promise<Session> {
  if (!options.demo) return new Session(options, emit);
  const { makeDemoHome } = await import('../demo/home.ts');
  const folders = findFolders(await makeDemoHome());
  // What the user has said about the network holds there too.
  const { remoteAddress, remotePort, scraperAddresses } = new SettingsFile(options.folders.config).values;
  new SettingsFile(folders.config).update({ remoteAddress, remotePort, scraperAddresses });
  return new Session({ ...options, folders }, emit);
}
