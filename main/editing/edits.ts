import type { SaveResult } from '../../preload/contract/editing.ts';
import type { Message } from '../../preload/contract/message.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { log } from '../log.ts';
import type { Databases } from '../stores/databases.ts';
import type { InputOf, MethodName, ResultOf } from '../workers/channel.ts';
import { WorkerClient } from '../workers/client.ts';
import type { Editor } from './editor.ts';
import type { EditorOwner } from './worker.ts';

const IDLE_TIMEOUT_MS = 60_000;

type Saving = { [K in MethodName<Editor>]: ResultOf<Editor, K> extends SaveResult ? K : never }[MethodName<Editor>];

export interface EditListener {
  /** The index shows a change, which may not be in the gamelist yet. */
  onShown(): void;
  onSaved(result: SaveResult): void;
  /** Divan has followed moved files by itself, which the user should hear of. */
  onRelinked(summary: Message): void;
}

/** The editor as the main thread sees it. */
export class Edits {
  readonly #databases: Databases;
  readonly #listener: EditListener;
  readonly #editor: WorkerClient<Editor, EditorOwner>;
  #saves: Promise<unknown> = Promise.resolve();

  constructor(databases: Databases, listener: EditListener) {
    this.#databases = databases;
    this.#listener = listener;
    this.#editor = new WorkerClient('edit-worker.cjs', databases.stores.options, {
      owner: { onShown: listener.onShown },
      idleTimeoutMs: IDLE_TIMEOUT_MS,
    });
    databases.sharedWith(this.#editor);
  }

  /** Asks the editor something that changes nothing. */
  query<K extends Exclude<MethodName<Editor>, Saving>>(method: K, ...input: InputOf<Editor, K>) {
    return this.#editor.call(method, ...input);
  }

  async save<K extends Saving>(method: K, ...input: InputOf<Editor, K>): Promise<SaveResult> {
    const saving = this.#editor.call(method, ...input) as Promise<SaveResult>;
    this.#saves = Promise.allSettled([this.#saves, saving]);
    const result = await saving;
    if (result.summary) log.info(`Saved: ${result.summary}`);
    this.#listener.onSaved(result);
    return result;
  }

  /** Writes the edits that wait in the journal, and follows moved files. True if that changed anything. It never rejects. */
  async saveWaiting(): Promise<boolean> {
    const { options, journal, fileMatches } = this.#databases.stores;
    if (options.gamelistMode === 'ignored') return false;
    try {
      const hasMovedFiles = fileMatches.inState('certain').length > 0;
      if (hasMovedFiles) {
        const { summaryText } = await this.save('relinkCertain');
        if (summaryText) this.#listener.onRelinked(summaryText);
      }
      if (!journal.hasWaitingWrites()) return hasMovedFiles;
      const { waiting } = await this.save('saveWaiting');
      return hasMovedFiles || waiting.length === 0;
    } catch (error) {
      log.warn('The waiting edits were not saved.', error);
      return false;
    }
  }

  /** Why edits wait, once for each file. */
  problems(): Problem[] {
    const failures = this.#databases.stores.journal.failures();
    return [...new Map(failures.map((problem) => [problem.file, problem])).values()];
  }

  /** Resolves when the saves under way have ended. */
  async close(): Promise<void> {
    await this.#saves;
  }
}
