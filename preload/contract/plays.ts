export interface Play {
  /** In milliseconds since 1970. */
  startedAt: number;
  seconds: number;
}

export interface Share {
  name: string;
  seconds: number;
}

export interface Statistics {
  /** Oldest first. Each starts on a Monday, in local time, and holds the plays that Divan itself timed. */
  weeks: Play[];
  /** These include the time that other frontends wrote into the gamelists. Longest first. */
  systems: Share[];
  games: Share[];
  gamesPlayed: number;
}

/** Something of a game's to look at. */
export interface MediaItem {
  format: 'image' | 'video' | 'pdf' | 'markdown' | 'text';
  label: string;
  url: string;
}
