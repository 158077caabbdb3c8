import { useLayoutEffect } from 'react';
import { useApp } from '../stores/app.ts';

export function usePalette(): void {
  const palette = useApp(({ appearance }) => appearance.palette);
  useLayoutEffect(() => {
    for (const [role, color] of Object.entries(palette)) {
      const property = role.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
      document.documentElement.style.setProperty(`--${property}`, color);
    }
  }, [palette]);
}
