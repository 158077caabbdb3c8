import type { FieldKey, FieldValue } from './fields.ts';
import type { Message } from './message.ts';
import type { Problem } from './problem.ts';

/** One field of one game, before and after an edit. */
export interface ValueChange {
  system: string;
  path: string;
  title: string;
  field: FieldKey;
  before?: FieldValue | undefined;
  after?: FieldValue | undefined;
}

export interface EditPreview {
  /** How many games would change. */
  games: number;
  /** How many values would, of which `changes` are the first few. */
  total: number;
  changes: ValueChange[];
}

export interface HistoryItem {
  id: number;
  madeAt: number;
  /** In English. */
  summary: string;
  summaryText: Message;
  undone: boolean;
  /** The first few. */
  changes: ValueChange[];
}

export interface SaveResult {
  /** In English. Absent if nothing changed. */
  summary?: string;
  summaryText?: Message;
  /** Why a gamelist could not be written yet. The edit is kept, shown, and written later. */
  waiting: Problem[];
  /** For an undo: values that had changed again since, and were left alone. */
  kept: number;
}

/** A gamelist entry whose file is gone. */
export interface Orphan {
  id: string;
  systemName: string;
  path: string;
  title: string;
}

/** A game whose file is gone, and a file that may be the same game. */
export interface MovedFileReview {
  id: number;
  title: string;
  systemName: string;
  /** Whole paths, for display. */
  from: string;
  to: string;
}
