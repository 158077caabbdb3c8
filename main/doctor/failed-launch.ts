import { msg } from '../../preload/common/messages.ts';
import { newProblem, problemLine, specOf } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { readCoreInfo } from '../retroarch/core-info.ts';
import type { RetroArch } from '../retroarch/installation.ts';
import { FirmwareFolder, firmwareFindings } from './firmware.ts';

/** A failed launch's problem, led by the required firmware that its core lacks, if it lacks any. */
export async function withMissingFirmware(
  failure: Problem,
  { core, infoFolders, systemFolder }: RetroArch & { core: string },
  gameFolder: string,
): Promise<Problem> {
  const folder = new FirmwareFolder(systemFolder ?? gameFolder);
  const required = readCoreInfo(core, infoFolders)?.firmware.filter(({ isRequired }) => isRequired) ?? [];
  const checks = await Promise.all(required.map((file) => folder.check(file)));
  const findings = firmwareFindings(checks);
  if (findings.length === 0) return failure;
  const { message, details = [] } = specOf(failure);
  return newProblem({
    message,
    remedy: msg('A BIOS file may be the cause. Put these right, then try again:'),
    details: [...findings.map(problemLine), ...details],
  });
}
