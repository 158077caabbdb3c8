import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { msg } from '../../../preload/common/messages.ts';
import { errorMessage, ProblemError } from '../../../preload/common/problems.ts';
import type { PowerAction } from '../../../preload/contract/appearance.ts';
import { findOnPath } from '../../files/search-path.ts';

const TIMEOUT_MS = 60_000;

const systemEvents = (verb: string) => [['osascript', '-e', `tell application "System Events" to ${verb}`]];

/** The ways to do it on a platform; the first whose program is installed is used. */
export function powerCommands(action: PowerAction, platform: NodeJS.Platform): string[][] {
  if (platform === 'win32') {
    const sleep =
      "Add-Type -AssemblyName System.Windows.Forms; [Windows.Forms.Application]::SetSuspendState('Suspend', $false, $false)";
    if (action === 'suspend') return [['powershell', '-NoProfile', '-Command', sleep]];
    return [['shutdown', action === 'reboot' ? '/r' : '/s', '/t', '0']];
  }
  if (platform === 'darwin')
    return systemEvents({ suspend: 'sleep', reboot: 'restart', poweroff: 'shut down' }[action]);
  return [['systemctl', action], ['loginctl', action], [action === 'suspend' ? 'pm-suspend' : action]];
}

export async function performPowerAction(action: PowerAction): Promise<void> {
  const commands = powerCommands(action, process.platform);
  const [name = '', ...args] = commands.find(([program = '']) => findOnPath(program)) ?? [];
  const program = name && findOnPath(name);
  if (!program) {
    const details = commands.map((command) => command.join(' '));
    throw new ProblemError({
      message: msg('No program for that was found.'),
      remedy: msg('Divan tried these:'),
      details,
    });
  }
  await promisify(execFile)(program, args, { timeout: TIMEOUT_MS }).catch((error) => {
    throw new ProblemError({
      message: msg('The system refused.'),
      remedy: msg('Check that your user is allowed to run this command:'),
      details: errorMessage(error)
        .replace(/^Command failed: /, '')
        .trim()
        .split('\n'),
    });
  });
}
