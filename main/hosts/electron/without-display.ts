import { Worker } from 'node:worker_threads';
import { builtFile } from '../../program.ts';

export interface CommandThreadData {
  args: string[];
  /** It is `RUNNING` until it holds the exit code. */
  result: Int32Array;
}

const RUNNING = -1;

/**
 * Runs a command where there is no display, as over SSH. Chromium would end the process as soon as this thread let it
 * start, so the thread never does: it waits for another that does the work.
 */
export function runWithoutDisplay(args: string[]): never {
  const result = new Int32Array(new SharedArrayBuffer(4)).fill(RUNNING);
  new Worker(builtFile('command-worker.cjs'), { workerData: { args, result } satisfies CommandThreadData });
  Atomics.wait(result, 0, RUNNING);
  process.exit(result[0]);
}
