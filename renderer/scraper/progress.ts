import { resourceLabel } from '../../preload/common/labels.ts';
import type { ResourceKind, ScrapeProgress } from '../../preload/contract/scraping.ts';
import { formatPlayTime } from '../format.ts';
import { formatNumber, t } from '../text.ts';

export const kindLabel = (kind: ResourceKind): string => t(resourceLabel(kind));

export const isScrapeActive = (progress: ScrapeProgress | null | undefined): progress is ScrapeProgress =>
  progress?.state === 'running' || progress?.state === 'paused';

const countOf = ({ done, total }: ScrapeProgress) =>
  t('{done} of {total}', { done: formatNumber(done), total: formatNumber(total) });

export function describeProgress(progress: ScrapeProgress): string {
  const { state, secondsLeft } = progress;
  const left = state === 'running' && secondsLeft && t('about {time} left', { time: formatPlayTime(secondsLeft) });
  return [countOf(progress), state === 'paused' && t('Paused'), left].filter(Boolean).join(' · ');
}

/** A run that the user paused needs no reminder. */
export function scrapeChip(progress: ScrapeProgress | null): string | undefined {
  if (progress?.state === 'running') return countOf(progress);
  return progress?.state === 'paused' && progress.problem ? t('Scraping stopped: see the menu') : undefined;
}
