import { FIELDS } from '../contract/fields.ts';
import { isMediaType, MEDIA } from '../contract/media.ts';
import type { ResourceKind } from '../contract/scraping.ts';
export const resourceLabel = (kind: ResourceKind): string => (isMediaType(kind) ? MEDIA[kind] : FIELDS[kind]).label;
