import { basename, dirname, join, resolve } from 'node:path';
import type { DoctorReport, Finding, FirmwareCheck, SystemCheck } from '../../preload/contract/doctor.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { expandHome, extensionOf } from '../files/paths.ts';
import { isFile } from '../files/probe.ts';
import type { IndexedSystem } from '../index/index-reader.ts';
import { titleOf } from '../index/titles.ts';
import { type GamesByEmulator, groupByEmulator } from '../launch/by-emulator.ts';
import { describeChoice } from '../launch/emulator-choices.ts';
import { noEmulatorFor } from '../launch/inspect.ts';
import { readCoreInfo } from '../retroarch/core-info.ts';
import { findRetroArch } from '../retroarch/installation.ts';
import type { Stores } from '../stores/stores.ts';
import type { Setup } from '../systems/model.ts';
import { FirmwareFolder, firmwareFindings } from './firmware.ts';
import { type DatRom, findSystemDat, readSystemDat, withDatabase } from './system-dat.ts';
import { missingTracks } from './tracks.ts';

const TITLES_SHOWN = 5;

export interface ExamineRequest {
  settings: Settings;
  /** Those that only the main thread knows of. */
  otherProblems: Problem[];
}

const asWarning = (problem: Problem): Finding => ({ ...problem, kind: 'file', stopsGames: false });

class Examination {
  readonly warnings: Problem[] = [];
  biosDatabase: string | undefined;
  readonly #stores: Stores;
  readonly #setup: Setup;
  readonly #roms: DatRom[];
  readonly #folders = new Map<string, FirmwareFolder>();

  constructor(stores: Stores, setup: Setup, { biosDatabase }: Settings) {
    this.#stores = stores;
    this.#setup = setup;
    const chosen = biosDatabase && resolve(setup.home, expandHome(biosDatabase, setup.home));
    if (chosen && !isFile(chosen))
      this.warnings.push({
        file: chosen,
        message: 'The file that the setting biosDatabase names is not there.',
        remedy: 'Correct the setting, or remove it.',
      });
    this.biosDatabase =
      chosen && isFile(chosen) ? chosen : findSystemDat(stores.options.folders.config, findRetroArch(setup, {}));
    this.#roms = this.biosDatabase ? readSystemDat(this.biosDatabase, this.warnings) : [];
  }

  async check(system: IndexedSystem): Promise<SystemCheck> {
    const { reader } = this.#stores;
    const games = reader.entriesOf(system.id).filter(({ kind }) => kind === 'game');
    const groups = groupByEmulator(this.#stores, system, games, { warnings: this.warnings, withOwnCommands: true });
    const findings: Finding[] = reader.problemsOf(system.id).map((problem) => {
      const isFolder = problem.file === system.romFolder;
      return isFolder ? { ...problem, kind: 'offline', stopsGames: true } : asWarning(problem);
    });
    const firmware = new Map<string, FirmwareCheck>();
    for (const group of groups) {
      findings.push(...this.#emulatorFindings(group, games.length));
      const checks = await this.#firmwareOf(system, group);
      findings.push(...firmwareFindings(checks).filter(({ file = '' }) => !firmware.has(file)));
      for (const check of checks) if (!firmware.has(check.path)) firmware.set(check.path, check);
    }
    for (const { path, isDirectory } of system.offline ? [] : games) {
      const file = join(system.romFolder, path);
      if (extensionOf(path)) findings.push(...missingTracks(isDirectory ? join(file, basename(file)) : file));
    }
    return {
      id: system.id,
      name: system.name,
      fullName: system.fullName,
      games: games.length,
      emulators: groups.flatMap(({ found, games: own }) =>
        found ? { ...describeChoice(found), games: own.length } : [],
      ),
      firmware: [...firmware.values()],
      findings,
    };
  }

  #emulatorFindings({ found, games, request }: GamesByEmulator, total: number): Finding[] {
    const problem = found ? found.problem : noEmulatorFor(request, join(request.system.romFolder, request.entry.path));
    if (!problem) return [];
    const titles = games.slice(0, TITLES_SHOWN).map(titleOf).join(', ');
    const affected = games.length < total ? [`Needed by ${titles}${games.length > TITLES_SHOWN ? ', …' : ''}.`] : [];
    return [{ ...problem, details: [...(problem.details ?? []), ...affected], kind: 'emulator', stopsGames: true }];
  }

  /** Batocera's launcher is told only the core's name, and always uses the `bios` folder beside `roms`. */
  #coreOf({ found }: GamesByEmulator) {
    if (!found || found.problem) return undefined;
    const { emulator, core } = found.choice;
    if (found.built?.retroArch || emulator !== 'libretro' || !core) return found.built?.retroArch;
    const root = dirname(this.#setup.romRoot);
    const infoFolders = [join(root, 'emulators/retroarch/info'), ...findRetroArch(this.#setup, {}).infoFolders];
    return { core: `${core}_libretro.so`, infoFolders, systemFolder: join(root, 'bios') };
  }

  async #firmwareOf(system: IndexedSystem, group: GamesByEmulator): Promise<FirmwareCheck[]> {
    const retroArch = this.#coreOf(group);
    if (!retroArch) return [];
    const path = retroArch.systemFolder ?? dirname(join(system.romFolder, group.request.entry.path));
    const folder = this.#folders.get(path) ?? new FirmwareFolder(path);
    this.#folders.set(path, folder);
    const listed = readCoreInfo(retroArch.core, retroArch.infoFolders)?.firmware ?? [];
    const checks: FirmwareCheck[] = [];
    for (const file of withDatabase(listed, this.#roms, system)) checks.push(await folder.check(file));
    return checks;
  }
}

/** Looks at every system that has games, as the index has them now. It starts nothing and changes nothing. */
export async function examine(stores: Stores, { settings, otherProblems }: ExamineRequest): Promise<DoctorReport> {
  const facts = stores.reader.setupFacts();
  if (!facts) return { ok: true, systems: [], findings: otherProblems.map(asWarning) };
  const examination = new Examination(stores, facts.setup, settings);
  const systems: SystemCheck[] = [];
  for (const system of stores.reader.systems()) systems.push(await examination.check(system));
  const ofSystems = new Set(
    systems.flatMap(({ id }) => stores.reader.problemsOf(id).map((each) => JSON.stringify(each))),
  );
  const general = [...otherProblems, ...stores.reader.problems(), ...examination.warnings].map((each) =>
    JSON.stringify(each),
  );
  return {
    ok: systems.every(({ findings }) => findings.every(({ stopsGames }) => !stopsGames)),
    systems,
    findings: [...new Set(general)].filter((each) => !ofSystems.has(each)).map((each) => asWarning(JSON.parse(each))),
    biosDatabase: examination.biosDatabase,
  };
}
