import { createHash } from 'node:crypto';
import { basename, extname, join } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { realTarget } from '../files/atomic-write.ts';
import { expandHome } from '../files/paths.ts';
import { isFile, statIfReachable } from '../files/probe.ts';
import { readGameChoices, readKeyValues } from '../formats/key-values.ts';
import { readLines } from '../formats/text-file.ts';
import type { Command, RetroPieSystem, SystemDefinition } from '../systems/model.ts';
import type { PortCommands } from './frontend.ts';

const USUAL_CONFIGS = '/opt/retropie/configs';
const MAX_PORT_SCRIPT_BYTES = 4096;
const SYSTEM_CALL = /"?([^\s"]*runcommand\.sh)"?\s+\S+\s+_SYS_\s+"?([^\s"]+)/;
const PORT_CALL =
  /^\s*"?([^\s"]*runcommand\.sh)"?\s+\S+\s+_PORT_\s+"?([^\s"]+)"?(?:\s+(?:"([^"$`]*)"|([^\s"$`]+)))?\s*$/;
/** Runcommand asks the screen for these. Divan does not change its mode, and the emulators scale. */
const SCREEN: Record<string, string> = { XRES: '1920', YRES: '1080', REFRESH: '60' };

/** The prefixes are dropped: they ask for a console or for X, and Divan is already on a desktop. */
function templateOf(command: string): string {
  return (
    command
      .replace(/^(CON|XINIT(-WMC?)?):/, '')
      .replace(/%(XRES|YRES|REFRESH)%/g, (_, name: string) => SCREEN[name] ?? '')
      // Runcommand's shell is bash, and Divan's is sh.
      .replace(/\bpushd /g, 'cd ')
      .replace(/\s*(;|&&)\s*popd\s*$/, '')
  );
}

const undefinedDefault = (file: string, emulator: string) =>
  newProblem({
    file,
    line: readLines(file, []).findLastIndex((text) => /^\s*default\s*=/.test(text)) + 1,
    message: msg(
      'The default emulator "{emulator}" is not defined in this file, so the first that is installed is used.',
      { emulator },
    ),
    remedy: msg('Install it again with RetroPie-Setup, or name another as the default.'),
  });

/** The default comes first. */
function emulatorsIn(folder: string, problems: Problem[]): Command[] {
  const file = join(folder, 'emulators.cfg');
  const values = readKeyValues(file, problems);
  const preferred = values.get('default');
  if (preferred && !values.get(preferred)) problems.push(undefinedDefault(file, preferred));
  const isDefault = ({ label }: Command) => Number(label === preferred);
  return [...values]
    .filter(([label, command]) => label !== 'default' && command)
    .map(([label, command]) => ({ label, template: templateOf(command) }))
    .sort((a, b) => isDefault(b) - isDefault(a));
}

/** RetroPie's folder of configurations, as seen from runcommand and from the data folder, which is a link into it. */
function configFolders(runcommand: string, data: string): string[] {
  return [join(runcommand, '../../../configs'), join(realTarget(data), '../..'), USUAL_CONFIGS];
}

/** Replaces a command that leaves the choice to runcommand with the choices in the system's emulators.cfg. */
export function withRetroPieEmulators(
  system: SystemDefinition,
  home: string,
  data: string,
  problems: Problem[],
): SystemDefinition {
  const template = system.commands[0]?.template ?? '';
  const [, script, name] = SYSTEM_CALL.exec(template) ?? [];
  if (!script || !name) return system;
  const runcommand = expandHome(script, home);
  const configs = configFolders(runcommand, data).find((folder) => isFile(join(folder, name, 'emulators.cfg')));
  if (!configs) return system;
  const commands = emulatorsIn(join(configs, name), problems);
  if (commands.length === 0) return system;
  return { ...system, commands, retroPie: { configs, name, template, runcommand } };
}

/** A port is a script that does nothing but call runcommand, whose choices are in a folder of their own. */
export function retroPiePort(file: string, template: string, home: string, data: string): PortCommands | undefined {
  if (!file.endsWith('.sh') || (statIfReachable(file)?.size ?? 0) > MAX_PORT_SCRIPT_BYTES) return undefined;
  const [call = '', ...others] = readLines(file, []).filter((line) => /^\s*[^#\s]/.test(line));
  const [, script, name, quoted, bare] = PORT_CALL.exec(call) ?? [];
  if (!script || !name || others.length > 0) return undefined;
  const runcommand = expandHome(script, home);
  const configs = configFolders(runcommand, data).find((folder) =>
    isFile(join(folder, 'ports', name, 'emulators.cfg')),
  );
  if (!configs) return undefined;
  const target = quoted ?? bare ?? '';
  const commands = emulatorsIn(join(configs, 'ports', name), []).map((command) => ({ ...command, target }));
  return commands.length > 0 ? { retroPie: { configs, name, template, runcommand }, commands } : undefined;
}

/** The emulator that all/emulators.cfg names for one game, under its old key or its new one. */
export function retroPieChoiceFor({ configs, name }: RetroPieSystem, file: string): string | undefined {
  const choices = readGameChoices(join(configs, 'all/emulators.cfg'));
  const oldKey = `a${createHash('md5').update(`${name}${file}\n`).digest('hex')}`;
  const newKey = `${name}_${basename(file, extname(file))}`.replace(/[^\w-]/g, '');
  return choices.get(oldKey) ?? choices.get(newKey);
}
