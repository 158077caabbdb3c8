import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { isFile, statIfReachable } from '../files/probe.ts';
import { titleOf } from '../index/titles.ts';
import { findRetroArch, type RetroArch } from '../retroarch/installation.ts';
import { type FindRules, loadFindRules } from '../systems/find-rules.ts';
import type { Command } from '../systems/model.ts';
import { buildCommand } from './command/build.ts';
import type { SpawnCommand } from './command/pieces.ts';
import { coreIsMissing, findNamedProgram, NotInstalled } from './find-program.ts';
import type { LaunchFacts } from './placeholders.ts';
import type { LaunchRequest } from './request.ts';
import { resolveTemplate } from './resolve.ts';

/** A command with its placeholders filled and its program found. */
export interface Built {
  command: SpawnCommand;
  workingFolder: string | undefined;
  uses: Set<string>;
  /** The emulator itself, where `command` starts it through a shell, Flatpak or Wine. */
  program: string;
  /** Its key in the emulator table, if the command names it that way. */
  emulatorName: string | undefined;
  retroArch: (RetroArch & { core: string }) | undefined;
}

export interface Inspection {
  choice: Command;
  built?: Built;
  /** Why it would not run. A command that is built may still have one: a core that it names by path is not there. */
  problem?: Problem;
  /** The problem is in the command, so installing something would not help. */
  isFaulty?: boolean;
}

/** Works out what each of a game's commands would run. It reads files and starts nothing. */
export class Inspector {
  readonly facts: Omit<LaunchFacts, 'command'>;
  readonly #rules: FindRules;

  constructor({ setup, system, entry, cacheFolder, pads = [] }: LaunchRequest, warnings: Problem[] = []) {
    const entryPath = join(system.romFolder, entry.path);
    const isDirectory = statIfReachable(entryPath)?.isDirectory() ?? false;
    const namesake = join(entryPath, basename(entryPath));
    this.#rules = loadFindRules(setup.findRuleFiles ?? [], process.platform, warnings);
    this.facts = {
      platform: process.platform,
      setup,
      system,
      pads,
      entryPath,
      isDirectory,
      gamePath: isDirectory && isFile(namesake) ? namesake : entryPath,
      gameInfoFile: join(cacheFolder, 'game.xml'),
      title: titleOf(entry),
    };
  }

  /** Throws `NotInstalled`, or a plain `ProblemError` for a command that is wrong. */
  build(choice: Command, changes: Partial<LaunchFacts> = {}): Built {
    const { setup, platform, gamePath } = this.facts;
    const { pieces, workingFolder, uses, emulator } = resolveTemplate(
      { ...this.facts, ...changes, command: choice },
      this.#rules,
    );
    const command = buildCommand(pieces, platform);
    const found = findNamedProgram(command.program, workingFolder ?? process.cwd());
    const program = emulator?.path ?? found;
    const core = command.args
      .map((argument) => argument.replace(/^--libretro=/, ''))
      .find(
        (argument) => argument !== gamePath && /_libretro\.(so|dll|dylib)$/.test(argument) && !/\s[-/]/.test(argument),
      );
    const configAt = found === program ? command.args.findIndex((word) => word === '--config' || word === '-c') : -1;
    const config = found === '/bin/sh' || configAt < 0 ? undefined : command.args[configAt + 1];
    const configFile = config && resolve(workingFolder ?? '.', config);
    return {
      command: { ...command, program: found },
      workingFolder,
      uses,
      program,
      emulatorName: emulator?.name,
      retroArch: core ? { ...findRetroArch(setup, { program, configFile }), core } : undefined,
    };
  }

  inspect(choice: Command, changes: Partial<LaunchFacts> = {}): Inspection {
    try {
      const built = this.build(choice, changes);
      const core = built.retroArch?.core;
      const isCoreGone = core && isAbsolute(core) && !isFile(core);
      return { choice, built, ...(isCoreGone && { problem: coreIsMissing(basename(core), [dirname(core)]).problem }) };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return { choice, problem: error.problem, isFaulty: !(error instanceof NotInstalled) };
    }
  }

  /** The first that is installed, else the first with what it lacks. Undefined only if there are none. */
  firstInstalled(choices: Command[]): Inspection | undefined {
    const lacking: Inspection[] = [];
    for (const choice of choices) {
      const inspection = this.inspect(choice);
      if (!inspection.problem || inspection.isFaulty) return inspection;
      lacking.push(inspection);
    }
    const [first, ...others] = lacking;
    if (!first?.problem || others.length === 0) return first;
    const details = [
      ...(first.problem.details ?? []),
      `Or install one of: ${others.map(({ choice }) => choice.label).join(', ')}.`,
    ];
    return { ...first, problem: { ...first.problem, details } };
  }
}

export const noEmulatorFor = ({ system }: LaunchRequest, file: string): Problem => ({
  file,
  message: `Divan knows no emulator for this kind of ${system.fullName} game.`,
  remedy: 'Choose an emulator for the game, or give the game a launch command of its own.',
});
