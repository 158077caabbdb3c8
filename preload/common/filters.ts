import type { Filter } from '../contract/lists.ts';

export const isFiltering = (filter: Filter | undefined): boolean =>
  Object.values(filter ?? {}).some((values) => values.length > 0);
