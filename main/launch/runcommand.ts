import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, isFile, isMissing } from '../files/probe.ts';
import { log } from '../log.ts';
import type { Command, RetroPieSystem } from '../systems/model.ts';
import { describeCommand } from './command/build.ts';
import type { SpawnCommand } from './command/pieces.ts';

/** Scripts of the user's to run around a game. */
export interface Hooks {
  before: SpawnCommand[];
  after: SpawnCommand[];
}

function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch (error) {
    // ENXIO is the answer for a process without a terminal.
    if (errorCode(error) !== 'ENXIO' && !isMissing(error)) log.warn('The terminal cannot be opened.', error);
    return false;
  }
}

/**
 * The systems file's own command, where runcommand can be trusted with the launch: it is installed, has the terminal
 * that it reads from, would pick this emulator too, and would not run part of the game's name, which it gives to `eval`.
 */
export function throughRuncommand(
  { runcommand, template, label }: RetroPieSystem & { label: string | undefined },
  choice: Command,
  gamePath: string,
): Command | undefined {
  const isSafeForEval = !/[`"\\]/.test(gamePath);
  const isUsable = choice.label === label && isSafeForEval && isFile(runcommand) && hasTerminal();
  return isUsable ? { label: choice.label, template } : undefined;
}

/** What runcommand adds to an emulator's command: the game's own RetroArch settings, and the user's hooks. */
export function asRuncommandWould(
  { configs, name }: RetroPieSystem,
  { label, target }: Command,
  gamePath: string,
  plain: SpawnCommand,
): { command: SpawnCommand; hooks: Hooks } {
  const game = target ?? gamePath;
  const takesSettings = label.startsWith('lr-') && plain.program !== '/bin/sh' && isFile(`${game}.cfg`);
  const command = takesSettings ? { ...plain, args: [...plain.args, '--appendconfig', `${game}.cfg`] } : plain;
  const hooksNamed = (...stages: string[]) =>
    stages
      .map((stage) => join(configs, `all/runcommand-${stage}.sh`))
      .filter(isFile)
      .map((script) => ({ program: 'bash', args: [script, name, label, game, describeCommand(command)] }));
  return { command, hooks: { before: hooksNamed('onstart', 'onlaunch'), after: hooksNamed('onend') } };
}
