import { FIELDS } from '../../preload/contract/fields.ts';
import { MEDIA, type MediaType } from '../../preload/contract/media.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Region } from '../../preload/contract/regions.ts';
import type { ResourceKind, ScrapedField } from '../../preload/contract/scraping.ts';
import { decodeEntities } from '../formats/xml/text.ts';
import { MAX_VALUE_LENGTH, readValue } from '../gamelist/values.ts';
import { sniffExtension } from '../media/file-types.ts';
import type { Resource } from '../user-data/scrape-results.ts';
import type { SourceCandidate } from './gatherer.ts';
import type { Downloads } from './sources/kit/downloads.ts';
import { collectProblem } from './sources/kit/source.ts';

/** Of each source's files for one type. */
const FILES_TRIED = 3;

export interface PreferredLocales {
  regions: Region[];
  languages: string[];
}

/** One source's resources of a kind, best first. One that is for no region comes before those for unwanted ones. */
function offersOf(
  { candidate }: SourceCandidate,
  kind: ResourceKind,
  { regions, languages }: PreferredLocales,
): Resource[] {
  const rankIn = (wanted: string[], value: string | undefined) =>
    value === undefined ? wanted.length : wanted.includes(value) ? wanted.indexOf(value) : wanted.length + 1;
  return candidate.resources
    .filter((resource) => resource.kind === kind)
    .sort(
      (a, b) =>
        rankIn(languages, a.language) - rankIn(languages, b.language) ||
        rankIn(regions, a.region) - rankIn(regions, b.region),
    );
}

/** As it would be typed. Services send HTML entities, control characters and values such as `198?`. */
function cleaned(field: ScrapedField, text: string): string | undefined {
  const plain = decodeEntities(text)
    .replace(/\r\n?|<br\s*\/?>/gi, '\n')
    .replace(/\p{Cs}|[\ufffe\uffff]/gu, '');
  const { value, doubt, unscaled } = readValue(field, plain.slice(0, MAX_VALUE_LENGTH));
  if (doubt || unscaled || !value) return undefined;
  return String(FIELDS[field].kind === 'rating' ? Number(Number(value).toFixed(2)) : value);
}

export function bestValue(
  matches: SourceCandidate[],
  field: ScrapedField,
  locales: PreferredLocales,
): string | undefined {
  return matches
    .flatMap((match) => offersOf(match, field, locales))
    .map(({ value }) => cleaned(field, value))
    .find(Boolean);
}

/** The best file that can really be had. */
export async function bestFile(
  matches: SourceCandidate[],
  type: MediaType,
  locales: PreferredLocales,
  { downloads, signal, problems }: { downloads: Downloads; signal: AbortSignal; problems: Problem[] },
): Promise<string | undefined> {
  const { format } = MEDIA[type];
  for (const match of matches) {
    const { service, sign } = match.source;
    for (const { value } of offersOf(match, type, locales).slice(0, FILES_TRIED)) {
      if (service) {
        const wanted = { service, sign, signal, address: value };
        const file =
          /^https?:\/\//i.test(value) && (await collectProblem(problems, () => downloads.media(wanted, format)));
        if (file) return file;
      } else if (await sniffExtension(value, format).catch(() => undefined)) return value;
      else
        problems.push({
          file: value,
          message: 'This is not a picture, video or manual that Divan can use.',
          remedy: 'Convert or remove it.',
        });
    }
  }
  return undefined;
}
