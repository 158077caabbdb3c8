import type { DoctorReport } from '../../preload/contract/doctor.ts';
import type { Databases } from '../stores/databases.ts';
import { WorkerClient } from '../workers/client.ts';
import type { ExamineRequest } from './examine.ts';

const IDLE_TIMEOUT_MS = 10_000;

/** Runs examinations in a thread of their own, since they read and hash many files. */
export class Doctor {
  readonly #worker: WorkerClient<{ examine(request: ExamineRequest): Promise<DoctorReport> }>;

  constructor(databases: Databases) {
    this.#worker = new WorkerClient('doctor-worker.cjs', databases.stores.options, { idleTimeoutMs: IDLE_TIMEOUT_MS });
    databases.sharedWith(this.#worker);
  }

  /** Reports what would stop a game, and what else is wrong. */
  examine(request: ExamineRequest): Promise<DoctorReport> {
    return this.#worker.call('examine', request);
  }
}
