import type { Db } from '../storage/database.ts';
import { summaryFromEnglish } from './summaries.ts';

export function toVersion5(db: Db): void {
  db.function('summary_from_english', (text) => JSON.stringify(summaryFromEnglish(String(text))));
  db.exec(`
    UPDATE edits SET summary = summary_from_english(summary);
    UPDATE writes SET target = replace(target, '"borrowed":', '"isReadOnly":');`);
}
