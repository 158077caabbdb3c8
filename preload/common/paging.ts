import { PAGE_SIZE } from '../contract/lists.ts';

/** The numbers of the pages within `reach` of the cursor, round the ends too, since lists wrap. */
export function pagesNear(count: number, cursor: number, reach: number): number[] {
  const pages = new Set<number>();
  for (let offset = -reach; offset <= reach && count > 0; offset++) {
    const index = (((cursor + offset) % count) + count) % count;
    pages.add(Math.floor(index / PAGE_SIZE));
  }
  return [...pages];
}
