import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { MediaItem } from '../../preload/contract/plays.ts';
import { t } from '../text.ts';
import type { PagesProps } from '../viewer/pages.ts';
import { Header } from './parts.tsx';
import '../viewer/viewer.css';

const PdfPages = lazy(() => import('../viewer/PdfPages.tsx'));
const TextPages = lazy(() => import('../viewer/TextPages.tsx'));
const ZOOMED = 2.2;

export function Reader({ item: { url, label, format } }: { item: MediaItem }) {
  const [wanted, setPage] = useState(0);
  const [zoom, setZoom] = useState(1);
  const [{ pages }, onLoaded] = useState<Parameters<PagesProps['onLoaded']>[0]>({ url, pages: 1 });
  const count = pages === 'failed' ? 1 : pages;
  const page = Math.min(wanted, count - 1);
  const paged = { url, page, zoom, onLoaded };
  const content = {
    image: <img src={url} alt={t(label)} style={{ width: `${100 * zoom}%`, height: `${100 * zoom}%` }} />,
    // biome-ignore lint/a11y/useMediaCaption: game videos come with none.
    video: <video src={url} controls playsInline />,
    pdf: <PdfPages {...paged} />,
    markdown: <TextPages {...paged} isMarkdown />,
    text: <TextPages {...paged} />,
  }[format];
  return (
    <div className="reader">
      <Header title={t(label)}>
        {format !== 'video' && (
          <button
            type="button"
            className="round"
            aria-label={zoom > 1 ? t('Zoom out') : t('Zoom in')}
            onClick={() => setZoom(zoom > 1 ? 1 : ZOOMED)}
          >
            {zoom > 1 ? <ZoomOut /> : <ZoomIn />}
          </button>
        )}
      </Header>
      <div className="viewer-frame">
        {pages === 'failed' ? (
          <p className="viewer-failure">
            {t('This file cannot be shown. It is damaged, locked, or in a format that Divan does not read.')}
          </p>
        ) : (
          <Suspense>{content}</Suspense>
        )}
      </div>
      {count > 1 && (
        <div className="actions">
          <button
            type="button"
            className="round"
            aria-label={t('Previous')}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          >
            <ChevronLeft />
          </button>
          <p>{t('Page {page} of {pages}', { page: page + 1, pages: count })}</p>
          <button
            type="button"
            className="round"
            aria-label={t('Next')}
            disabled={page === count - 1}
            onClick={() => setPage(page + 1)}
          >
            <ChevronRight />
          </button>
        </div>
      )}
    </div>
  );
}
