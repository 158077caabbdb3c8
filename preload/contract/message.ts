/** Text that is data, a number, or a message of its own. A list is shown with commas between its items. */
export type MessageValue = string | number | Message | (string | Message)[];

/** Something to tell the user, which the page puts into their language. */
export interface Message {
  /** The English text in ICU message format, which is also its key in every catalog. */
  id: string;
  values?: Record<string, MessageValue> | undefined;
}
