import { log, logFailure } from '../log.ts';
import './pdf-polyfills.ts';
import { GlobalWorkerOptions, getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { useEffect, useRef, useState } from 'react';
import { useScreen } from '../stores/screen.ts';
import { t } from '../text.ts';
import type { PagesProps } from './pages.ts';
import workerUrl from './pdf-worker.ts?worker&url';

/** A canvas much larger than this fails or takes the memory of a small computer. */
const MAX_PIXELS = 24_000_000;

GlobalWorkerOptions.workerSrc = workerUrl;

/** The viewer itself says that a file is damaged or locked. */
const logDocumentFailure = logFailure('A PDF was not opened.', 'InvalidPDFException', 'PasswordException');

const resource = (folder: string) => new URL(`builtin/pdf/${folder}/`, location.href).href;

export default function PdfPages({ url, page, zoom, onLoaded }: PagesProps) {
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  const container = useRef<HTMLDivElement>(null);
  const screen = useScreen();
  useEffect(() => {
    let task: ReturnType<typeof getDocument> | undefined;
    let isCurrent = true;
    const open = async () => {
      const data = await (await fetch(url)).arrayBuffer();
      if (!isCurrent) return;
      task = getDocument({
        data,
        cMapUrl: resource('cmaps'),
        standardFontDataUrl: resource('standard_fonts'),
        wasmUrl: resource('wasm'),
      });
      const opened = await task.promise;
      setPdf(opened);
      onLoaded({ url, pages: opened.numPages });
    };
    open().catch((error) => {
      if (!isCurrent) return;
      logDocumentFailure(error);
      onLoaded({ url, pages: 'failed' });
    });
    return () => {
      isCurrent = false;
      task?.destroy().catch(logFailure('A PDF was not closed.'));
    };
  }, [url, onLoaded]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the page is drawn again for a new size of the screen.
  useEffect(() => {
    const box = container.current;
    if (!pdf || !box) return;
    let cancel = () => {};
    let isCurrent = true;
    // A page is drawn aside and swapped in when done, so that turning a page never shows a blank one.
    const draw = async () => {
      const pdfPage = await pdf.getPage(page + 1);
      if (!isCurrent) return;
      const { width, height } = pdfPage.getViewport({ scale: 1 });
      const fitting = Math.min(box.clientWidth / width, box.clientHeight / height) * devicePixelRatio;
      const viewport = pdfPage.getViewport({ scale: Math.min(fitting, Math.sqrt(MAX_PIXELS / (width * height))) });
      const canvas = Object.assign(document.createElement('canvas'), {
        width: viewport.width,
        height: viewport.height,
      });
      const drawing = pdfPage.render({ canvas, viewport });
      cancel = () => drawing.cancel();
      await drawing.promise;
      box.replaceChildren(canvas);
    };
    draw().catch((error) => {
      // Leaving a page cancels its drawing, which rejects.
      if (!isCurrent) return;
      log.warn('A page of a PDF was not drawn.', error);
      box.replaceChildren();
    });
    return () => {
      isCurrent = false;
      cancel();
    };
  }, [pdf, page, zoom, screen]);
  return (
    <div
      ref={container}
      role="img"
      aria-label={t('Page')}
      className="pdf-page"
      style={{ width: `${100 * zoom}%`, height: `${100 * zoom}%` }}
    />
  );
}
