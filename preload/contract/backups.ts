import type { FieldKey, FieldValue } from './fields.ts';

/** `original` is the file before Divan's first save. `beforeShrinking` had more entries than the version after it. */
export type BackupKind = 'original' | 'beforeSave' | 'beforeShrinking' | 'lastSeen';

/** A gamelist of which Divan has backups. */
export interface BackedUpGamelist {
  system: string;
  fullName: string;
  file: string;
}

export interface Backup {
  /** It follows from the content, so it stays the same while backups come and go. */
  id: string;
  kind: BackupKind;
  savedAt: number;
  entries: number;
  /** The gamelist is exactly this now. */
  isCurrent: boolean;
}

export interface EntryDifference {
  path: string;
  title: string;
  /** What restoring the backup would do to the entry. */
  effect: 'returns' | 'goes' | 'changes';
  fields: { field: FieldKey; before?: FieldValue | undefined; after?: FieldValue | undefined }[];
}

export interface BackupComparison {
  counts: Record<EntryDifference['effect'], number>;
  /** The first few hundred. */
  entries: EntryDifference[];
}
