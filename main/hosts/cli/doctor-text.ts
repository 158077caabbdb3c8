import { formatProblem } from '../../../preload/common/problems.ts';
import type {
  DoctorReport,
  Finding,
  FirmwareCheck,
  FirmwareStatus,
  SystemCheck,
} from '../../../preload/contract/doctor.ts';

const STATUS_WORDS: Record<FirmwareStatus, string> = {
  right: 'right',
  present: 'present, with no known hash',
  wrongHash: 'wrong hash',
  misnamed: 'present under another name',
  missingRequired: 'missing and required',
  missingOptional: 'missing and optional',
};

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const indented = (text: string) => text.replace(/^/gm, '  ');

const findingText = (finding: Finding) =>
  `${finding.stopsGames ? 'Stops games' : 'Warning'}: ${formatProblem(finding)}`;
const firmwareText = ({ name, status, path }: FirmwareCheck) => `BIOS ${name}: ${STATUS_WORDS[status]} (${path})`;

function systemText({ name, fullName, games, emulators, firmware, findings }: SystemCheck): string {
  const emulatorLines = emulators.map(({ label, installed, program, core }) =>
    installed ? `Emulator ${label}: ${[program, core].filter(Boolean).join(' with ')}` : `Emulator ${label}: missing`,
  );
  const lines = [...emulatorLines, ...firmware.map(firmwareText), ...findings.map(findingText)];
  return [`${fullName} (${name}), ${counted(games, 'game')}`, ...lines.map(indented)].join('\n');
}

export function describeReport({ ok, systems, findings }: DoctorReport): string {
  const stopped = systems.filter((system) => system.findings.some(({ stopsGames }) => stopsGames));
  const verdict =
    systems.length === 0
      ? 'No games were found. Run "divan --create-system-dirs", and put games into the folders that it makes.'
      : ok
        ? 'Nothing was found that would stop a game.'
        : `Games would not start in: ${[...new Set(stopped.map(({ name }) => name))].join(', ')}.`;
  return `${[...systems.map(systemText), ...findings.map(findingText), verdict].join('\n\n')}\n`;
}
