import { posix } from 'node:path';
import { readGameChoices } from '../formats/key-values.ts';
import type { Command, SystemDefinition } from '../systems/model.ts';

/** The command for Batocera's pair of names. `auto`, or a name that the system lacks, counts as not set. */
export function commandNamed(commands: Command[], emulator?: string, core?: string): Command | undefined {
  const ofEmulator = commands.filter((command) => emulator !== undefined && command.emulator === emulator);
  const candidates = ofEmulator.length > 0 ? ofEmulator : commands;
  const withCore = candidates.find((command) => core !== undefined && command.core === core);
  return withCore ?? ofEmulator[0];
}

/** Puts first the emulator that batocera.conf, or RetroBat's es_settings.cfg, picks for the system. */
export function withBatoceraChoice(
  system: SystemDefinition,
  setting: (key: string) => string | undefined,
): SystemDefinition {
  const chosen = commandNamed(system.commands, setting(`${system.name}.emulator`), setting(`${system.name}.core`));
  if (!chosen) return system;
  const others = system.commands.filter((command) => command !== chosen);
  return { ...system, commands: [chosen, ...others] };
}

export function batoceraChoiceFor(choicesFile: string, system: SystemDefinition, path: string): Command | undefined {
  const choices = readGameChoices(choicesFile);
  const fileName = posix.basename(path).replace(/[=#]/g, '');
  const prefix = `${system.name}["${fileName}"]`;
  return commandNamed(system.commands, choices.get(`${prefix}.emulator`), choices.get(`${prefix}.core`));
}
