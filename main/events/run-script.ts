import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatMessage } from '../../preload/common/messages.ts';
import { extensionOf } from '../files/paths.ts';
import { reasonFor, statIfReachable } from '../files/probe.ts';
import { buildCommand } from '../launch/command/build.ts';
import type { SpawnCommand } from '../launch/command/pieces.ts';
import { startProcess } from '../launch/start.ts';
import { log } from '../log.ts';

const RESTART_OUTPUT_AT_BYTES = 2_000_000;
const WINDOWS_INTERPRETERS: Record<string, string> = {
  '.ps1': 'powershell.exe -NoProfile -ExecutionPolicy Bypass -File ',
  '.py': 'python ',
};

/** Arguments arrive as they are: nothing in them is read by a shell. */
export function scriptCommand(script: string, args: string[], platform = process.platform): SpawnCommand {
  // It goes through sh, as in the other frontends, so that a script with no #! line still runs.
  if (platform !== 'win32') return { program: '/bin/sh', args: ['-c', '"$0" "$@"', script, ...args] };
  const values = args.flatMap((data) => [' "', { data }, '"']);
  return buildCommand(
    [WINDOWS_INTERPRETERS[extensionOf(script)] ?? '', { data: script, isProgram: true }, ...values],
    platform,
  );
}

/** Output goes to a file rather than a pipe, so that a script can go on after Divan has left. */
function openOutput(file: string): number | 'ignore' {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const size = statIfReachable(file)?.size ?? 0;
    return openSync(file, size > RESTART_OUTPUT_AT_BYTES ? 'w' : 'a');
  } catch (error) {
    log.warn("A script's output cannot be kept.", error);
    return 'ignore';
  }
}

function failureOf(code: number | null, signal: string | null): string | undefined {
  if (code === 0) return undefined;
  if (signal) return `was ended by ${signal}`;
  return code === 126 ? 'is not marked as executable' : `stopped with exit code ${code}`;
}

/** Resolves when the script ends, to why it failed if it did. It never rejects, and never keeps Divan from exiting. */
export function runScript(command: SpawnCommand, outputFile: string): Promise<string | undefined> {
  const output = openOutput(outputFile);
  return new Promise((resolve) => {
    const cannotStart = (error: unknown) => resolve(`cannot be started: ${formatMessage(reasonFor(error))}`);
    try {
      startProcess(command, undefined, { stdio: ['ignore', output, output], windowsHide: true })
        .on('error', cannotStart)
        .on('exit', (code, signal) => resolve(failureOf(code, signal)))
        .unref();
    } catch (error) {
      cannotStart(error);
    } finally {
      if (output !== 'ignore') closeSync(output);
    }
  });
}
