import { join } from 'node:path';
import { ProblemError } from '../../../preload/common/problems.ts';
import { playTextGame } from '../../demo/text-game.ts';
import { errorCode, isFile } from '../../files/probe.ts';
import { findOnPath } from '../../files/search-path.ts';
import { builtFile, PROGRAM_ROOT, sandboxFlags } from '../../program.ts';
import { handOver } from './child.ts';
import { findElectron, hasDisplay, packageFolder } from './find-electron.ts';
import { isForeignSwitch, type Runtime, runCli } from './program.ts';

/** better-sqlite3 crashes the process on anything older. */
const OLDEST_NODE = 22;
const args = process.argv.slice(2);

function inElectron(electron: string, wrapper: string[] = []): Promise<number> {
  // Electron would take --debug for Node's flag of that name, but reads nothing after "--".
  const ours = ['--', ...args.filter((argument) => !isForeignSwitch(argument))];
  const [program = electron, ...rest] = [
    ...wrapper,
    electron,
    ...sandboxFlags(),
    ...args.filter(isForeignSwitch),
    PROGRAM_ROOT,
    ...ours,
  ];
  return handOver(program, rest, { ...process.env, ELECTRON_RUN_AS_NODE: undefined });
}

const runtime: Runtime = {
  withDatabases(command) {
    if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) return command();
    const newer = ['node', 'node.exe']
      .map((name) => join(packageFolder('node') ?? PROGRAM_ROOT, 'bin', name))
      .find(isFile);
    if (newer) return handOver(newer, [builtFile('divan.cjs'), ...args]);
    throw new ProblemError({
      message: `Divan needs Node ${OLDEST_NODE} or newer.`,
      remedy: 'Install a newer Node, or run "npm rebuild node" where Divan is installed.',
    });
  },
  async openWindow(flags) {
    const electron = hasDisplay() ? findElectron() : undefined;
    if (electron) return inElectron(electron);
    return runtime.withDatabases(async () => {
      console.error(
        `${hasDisplay() ? "Electron's program cannot be had" : 'There is no display for Electron'}, so Divan is served to your browser instead.`,
      );
      return (await import('../web/serve.ts')).serveUntilStopped(flags, { opensBrowser: hasDisplay() });
    });
  },
  async screenshot() {
    const electron = findElectron();
    if (!electron)
      throw new ProblemError({
        message: "A screenshot needs Electron's program, which cannot be had.",
        remedy: 'Connect to the internet and try again.',
      });
    if (hasDisplay()) return inElectron(electron);
    const xvfb = findOnPath('xvfb-run');
    if (xvfb) return inElectron(electron, [xvfb, '-a']);
    throw new ProblemError({
      message: 'A screenshot needs a display.',
      remedy: 'Run it on a desktop, or install xvfb.',
    });
  },
  demoGame: (title) => playTextGame(title).then(() => 0),
};

// As in `divan list | head`.
process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : 1));
void runCli(args, runtime).then((exitCode) => process.stdout.write('', () => process.exit(exitCode)));
