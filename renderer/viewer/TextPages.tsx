import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { log } from '../log.ts';
import { useScreen } from '../stores/screen.ts';
import { markdownNodes } from './markdown.tsx';
import type { PagesProps } from './pages.ts';

/** Text grows more slowly than a picture does, or a page would soon hold a few words. */
const ZOOM_DAMPING = 0.6;

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

/** Pages are columns of the frame's size, so that no line is ever cut in half. */
export default function TextPages({ url, page, zoom, onLoaded, isMarkdown }: PagesProps & { isMarkdown?: boolean }) {
  const [text, setText] = useState<string>();
  const columns = useRef<HTMLElement>(null);
  const screen = useScreen();
  useEffect(() => {
    fetchText(url).then(setText, (error) => {
      log.warn('A text was not loaded.', error);
      onLoaded({ url, pages: 'failed' });
    });
  }, [url, onLoaded]);
  const content = useMemo(
    () => (text !== undefined && isMarkdown ? markdownNodes(text) : <pre>{text}</pre>),
    [text, isMarkdown],
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: each of these changes how many pages the text takes.
  useLayoutEffect(() => {
    const box = columns.current;
    if (box) onLoaded({ url, pages: Math.max(1, Math.round(box.scrollWidth / box.clientWidth)) });
  }, [content, zoom, screen]);
  useLayoutEffect(() => {
    const box = columns.current;
    box?.scrollTo(page * box.getBoundingClientRect().width, 0);
  });
  return (
    <article ref={columns} className="text-pages" style={{ fontSize: `${zoom ** ZOOM_DAMPING}rem` }}>
      {content}
    </article>
  );
}
