import { posix } from 'node:path';
import { readGameChoices } from '../formats/key-values.ts';
import type { Command, SystemDefinition } from '../systems/model.ts';

/** The command for Batocera's pair of names. `auto`, or a name that the system lacks, counts as not set. */
export function commandNamed(commands: Command[], emulator?: string, core?: string): Command | undefined {
  const ofEmulator = commands.filter((command) => emulator !== undefined && command.emulator === emulator);
  const withCore = (ofEmulator.length > 0 ? ofEmulator : commands).find(
    (command) => core !== undefined && command.core === core,
  );
  return withCore ?? ofEmulator[0];
}

/** Puts first the emulator that batocera.conf, or RetroBat's es_settings.cfg, picks for the system. */
export function withBatoceraChoice(
  system: SystemDefinition,
  setting: (key: string) => string | undefined,
): SystemDefinition {
  const chosen = commandNamed(system.commands, setting(`${system.name}.emulator`), setting(`${system.name}.core`));
  return chosen ? { ...system, commands: [chosen, ...system.commands.filter((other) => other !== chosen)] } : system;
}

export function batoceraChoiceFor(choicesFile: string, system: SystemDefinition, path: string): Command | undefined {
  const choices = readGameChoices(choicesFile);
  const subject = `${system.name}["${posix.basename(path).replace(/[=#]/g, '')}"]`;
  return commandNamed(system.commands, choices.get(`${subject}.emulator`), choices.get(`${subject}.core`));
}
