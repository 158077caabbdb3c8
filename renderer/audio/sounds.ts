import type { Scene } from '../../preload/contract/scene.ts';
import { builtInSoundUrl } from '../../preload/contract/theme/built-ins.ts';
import { useApp } from '../stores/app.ts';

export type SoundName = 'systembrowse' | 'quicksysselect' | 'select' | 'back' | 'scroll' | 'favorite' | 'launch';

const players = new Map<string, HTMLAudioElement>();

/** Plays one of a theme's navigation sounds, or Divan's own if the theme has no such sound. */
export function playSound(scene: Scene | undefined, name: SoundName): void {
  const { navigationSounds, soundVolume } = useApp.getState().preferences;
  if (!navigationSounds) return;
  const [url = builtInSoundUrl(name)] =
    scene?.elements.flatMap((element) =>
      element.type === 'sound' && element.name === name ? (element.props.path ?? []) : [],
    ) ?? [];
  const player = players.get(url) ?? new Audio(url);
  players.set(url, player);
  // Restarting a sound that has barely begun only makes it crackle.
  if (!player.paused && player.currentTime < 0.05) return;
  Object.assign(player, { currentTime: 0, volume: soundVolume / 100 });
  player.play().catch(() => {});
}
