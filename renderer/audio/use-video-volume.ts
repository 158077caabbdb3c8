import { useCallback } from 'react';
import { useApp } from '../stores/app.ts';

/** A ref that gives a video the volume from the settings. */
export function useVideoVolume(): (video: HTMLVideoElement | null) => void {
  const volume = useApp(({ preferences }) => preferences.videoVolume / 100);
  return useCallback(
    (video) => {
      if (video) video.volume = volume;
    },
    [volume],
  );
}
