import { join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import { extensionOf } from '../files/paths.ts';
import { frontendOf } from '../frontends/all.ts';
import { batoceraChoiceFor, commandNamed } from '../frontends/batocera-choices.ts';
import { retroPieChoiceFor } from '../frontends/retropie-emulators.ts';
import type { Command, RetroPieSystem } from '../systems/model.ts';
import type { LaunchRequest } from './request.ts';

/** Files that are themselves something to run. */
const RUNNABLE: Record<string, string[]> = {
  linux: ['.desktop', '.sh', '.appimage'],
  darwin: ['.app', '.sh'],
  win32: ['.lnk', '.url', '.bat', '.exe'],
};

export interface CommandChoices {
  /** Every way to run the game. */
  all: Command[];
  /** What the user picked for the game in Divan or in its gamelist. */
  gameChoice: Command | undefined;
  /** The ones to try, in order: the one that was picked, or else all that suit the game. */
  toTry: Command[];
  /** Set where RetroPie's files gave the commands, with the label that runcommand would take. */
  retroPie?: (RetroPieSystem & { label: string | undefined }) | undefined;
}

export const runsGameItself = ({ template }: Command): boolean =>
  /%(EMULATOR_OS-SHELL|ENABLESHORTCUTS)%/.test(template);

/** Throws for a label that is not on offer. */
export function commandLabelled(commands: Command[], label: string, fullName: string): Command {
  const command = commands.find((each) => each.label.toLowerCase() === label.toLowerCase());
  if (command) return command;
  throw new ProblemError({
    message: `${fullName} has no emulator called "${label}".`,
    remedy: 'Choose one of:',
    details: commands.map((each) => each.label),
  });
}

/** A ROM is never handed to a shell just because no emulator is installed, and a script goes to one before any emulator. */
function suiting(commands: Command[], extension: string): Command[] {
  const isRunnable = (RUNNABLE[process.platform] ?? RUNNABLE.linux)?.includes(extension);
  const suits = (command: Command) =>
    command.onlyFor?.includes(extension) ??
    (!command.incompatibleExtensions?.includes(extension) && (isRunnable || !runsGameItself(command)));
  // An .exe may as well be DOS's or a PlayStation's.
  const rank = (command: Command) => Number(extension !== '.exe' && runsGameItself(command));
  return commands.filter(suits).sort((a, b) => rank(b) - rank(a));
}

function commandsOf({
  setup,
  system,
  entry,
  imported,
}: LaunchRequest): Pick<CommandChoices, 'all'> & { retroPie?: RetroPieSystem } {
  const template = system.commands[0]?.template ?? '';
  const file = join(system.romFolder, entry.path);
  const port = frontendOf(setup).launch.commandsOfPort?.(setup, file, template);
  if (port) return { all: port.commands, retroPie: port.retroPie };
  const own = imported?.command ? [imported.command] : [];
  if (imported?.isAddress) return { all: own };
  const others = system.commands.filter(({ label }) => label !== imported?.command?.label);
  if (system.editsFolder) return { all: [...own, ...suiting(others, extensionOf(entry.path))] };
  // A frontend's set-up says how its games run. A bare folder of ROMs does not, so the other library's word counts.
  if (!frontendOf(setup).describesItsGames) return { all: [...own, ...others] };
  const isNew = others.length === system.commands.length;
  return { all: [...system.commands, ...(isNew ? own : [])], retroPie: system.retroPie };
}

/** Which commands a game has, and which of them the user or their frontend picked. */
export function commandChoicesFor(request: LaunchRequest): CommandChoices {
  const { setup, system, entry, emulator, ownCommand, storedChoice } = request;
  const { all, retroPie: home } = commandsOf(request);
  const labelled = (label: string | undefined) =>
    all.find((command) => command.label.toLowerCase() === label?.toLowerCase());
  const frontendChoice = home
    ? labelled(retroPieChoiceFor(home, all[0]?.target ?? join(system.romFolder, entry.path)))
    : labelled(setup.choicesFile && batoceraChoiceFor(setup.choicesFile, system, entry.path)?.label);
  const retroPie = home && { ...home, label: (frontendChoice ?? all[0])?.label };
  const { metadata } = entry;
  const gameLabel = (setup.ignoresGameEmulator ? undefined : metadata.altemulator) ?? storedChoice;
  const gameChoice = labelled(gameLabel) ?? commandNamed(all, metadata.emulator, metadata.core);
  const offer = (toTry: Command[]) => ({ all, gameChoice, toTry, retroPie });

  if (emulator !== undefined) return offer([commandLabelled(all, emulator, system.fullName)]);
  if (ownCommand) {
    const { emulator: name, core, label = 'Own command' } = all[0] ?? {};
    return { all, gameChoice, toTry: [{ label, emulator: name, core, template: ownCommand }] };
  }
  // As in ES-DE, a game's label that no longer exists falls to the default, not to the system's choice.
  const chosen = gameChoice ?? frontendChoice ?? (gameLabel ? undefined : labelled(system.chosenEmulator));
  if (chosen) return offer([chosen]);
  const suited = suiting(all, extensionOf(entry.path));
  return offer(suited.length > 0 || system.fromCatalog ? suited : all.slice(0, 1));
}
