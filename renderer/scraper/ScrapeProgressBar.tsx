import type { ScrapeProgress } from '../../preload/contract/scraping.ts';
import { ProgressBar } from '../menu-kit/Progress.tsx';
import { problemText, t } from '../text.ts';
import { describeProgress } from './progress.ts';
import './scraper.css';

export function ScrapeProgressBar({ progress }: { progress: ScrapeProgress }) {
  const { done, total, title, problem } = progress;
  return (
    <div className="scrape-progress">
      <p>{describeProgress(progress)}</p>
      <ProgressBar label={t('Scrape')} share={done / Math.max(1, total)} />
      {problem ? (
        <p className="field-error" role="alert">
          {problemText(problem)}
        </p>
      ) : (
        <p className="note one-line">{title}</p>
      )}
    </div>
  );
}
