import { dirname } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { archiveOf } from '../files/paths.ts';
import { statIfReachable } from '../files/probe.ts';
import { frontendOf } from '../frontends/all.ts';
import { commandChoicesFor } from './choice.ts';
import type { SpawnCommand } from './command/pieces.ts';
import { discPlaylistFor } from './disc-playlist.ts';
import { gameInfoXml } from './game-info.ts';
import { type Built, Inspector, noEmulatorFor } from './inspect.ts';
import type { LaunchRequest } from './request.ts';
import { asRuncommandWould, type Hooks, throughRuncommand } from './runcommand.ts';

export interface LaunchPlan {
  command: SpawnCommand;
  workingFolder: string | undefined;
  /** To write before the start. */
  files: Record<string, string>;
  /** Symbolic links to make before the start, each with its target. */
  links?: Record<string, string> | undefined;
  hooks?: Hooks | undefined;
  inBackground: boolean;
  hideWindow: boolean;
  /** Do not wait for what a launcher leaves behind. */
  endsWithLauncher?: boolean | undefined;
  retroArch?: Built['retroArch'];
}

export const unreachable = (file: string) =>
  new ProblemError({
    file,
    message: "The game's file cannot be reached.",
    remedy: 'Connect its drive, or put the file back.',
  });

function assertReachable({ imported }: LaunchRequest, path: string): void {
  if (!imported?.isAddress && !statIfReachable(path) && !statIfReachable(archiveOf(path) ?? path))
    throw unreachable(path);
}

/** Decides what to run, and touches nothing. Throws a `ProblemError` that says what is missing and where it was looked for. */
export function planLaunch(request: LaunchRequest, warnings: Problem[] = []): LaunchPlan {
  const inspector = new Inspector(request, warnings);
  const { entryPath, gamePath, gameInfoFile, platform } = inspector.facts;
  assertReachable(request, entryPath);
  const { toTry, retroPie } = commandChoicesFor(request);
  const found = inspector.firstInstalled(toTry);
  if (!found?.built) throw new ProblemError(found?.problem ?? noEmulatorFor(request, entryPath));

  const playlist = discPlaylistFor(request, gamePath, found.choice, found.built);
  const delegated = retroPie && !playlist ? throughRuncommand(retroPie, found.choice, gamePath) : undefined;
  const built = playlist
    ? inspector.build(playlist.choice, { playlist: playlist.file })
    : delegated
      ? inspector.build(delegated)
      : found.built;
  const { command, workingFolder, uses } = built;
  const startsBesideProgram =
    platform === 'win32' && frontendOf(request.setup).launch.startsBesideProgramOnWindows && !command.verbatim;
  return {
    command,
    workingFolder: workingFolder ?? (startsBesideProgram ? dirname(command.program) : undefined),
    files: {
      ...(uses.has('GAMEINFOXML') && { [gameInfoFile]: gameInfoXml(request, entryPath) }),
      ...(playlist && { [playlist.file]: playlist.content }),
    },
    links: playlist?.links,
    inBackground: uses.has('RUNINBACKGROUND'),
    hideWindow: uses.has('HIDEWINDOW'),
    endsWithLauncher: request.endsWithLauncher,
    retroArch: found.built.retroArch,
    ...(retroPie && !delegated && asRuncommandWould(retroPie, found.choice, gamePath, command)),
  };
}
