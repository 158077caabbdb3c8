import { app, safeStorage } from 'electron';
import { ownCommandLine } from '../../program.ts';

/** On Linux without a keyring, Electron would "encrypt" with a key that everyone knows. */
const hasKeyring = () =>
  safeStorage.isEncryptionAvailable() &&
  (process.platform !== 'linux' || safeStorage.getSelectedStorageBackend?.() !== 'basic_text');

function loginCommand() {
  const [path, ...args] = ownCommandLine();
  return { path, args };
}

/** What the backend needs done in Electron's own thread. */
export const SYSTEM_SERVICES = {
  /** Gives undefined without a keyring. */
  async encrypt(text: string): Promise<string | undefined> {
    await app.whenReady();
    return hasKeyring() ? safeStorage.encryptString(text).toString('base64') : undefined;
  },
  async decrypt(encrypted: string): Promise<string> {
    await app.whenReady();
    return safeStorage.decryptString(Buffer.from(encrypted, 'base64'));
  },
  startsAtLogin: (): boolean => app.getLoginItemSettings(loginCommand()).openAtLogin,
  setStartsAtLogin: (isOn: boolean): void => app.setLoginItemSettings({ ...loginCommand(), openAtLogin: isOn }),
};
