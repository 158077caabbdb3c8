import { delimiter } from 'node:path';

/** What Electron, an AppImage, npm or Divan itself added, and a game must not inherit. */
const OWN_VARIABLES =
  /^(ELECTRON_|DIVAN_(DEV|INTERNAL)_|npm_)|^(CHROME_DESKTOP|ORIGINAL_XDG_CURRENT_DESKTOP|NODE_OPTIONS|UV_THREADPOOL_SIZE|NODE|INIT_CWD|APPIMAGE|APPDIR|ARGV0|OWD)$/;

/** The environment as it was before Divan started, as far as that can be told. */
export function cleanEnvironment(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isOurFolder = (entry: string) => {
    const isInAppImage = env.APPDIR ? entry.startsWith(env.APPDIR) : false;
    const isFromNpm = env.npm_execpath !== undefined && /node_modules[\\/]\.bin$|node-gyp-bin$/.test(entry);
    return isInAppImage || isFromNpm;
  };
  const clean: NodeJS.ProcessEnv = {};
  for (const [name, value] of Object.entries(env)) {
    if (OWN_VARIABLES.test(name) || value === undefined) continue;
    const entries = value.split(delimiter);
    const kept = entries.filter((entry) => !isOurFolder(entry));
    // An empty search path means the current folder, so one that held only our entries is unset instead.
    if (kept.length === entries.length) clean[name] = value;
    else if (kept.some(Boolean)) clean[name] = kept.filter(Boolean).join(delimiter);
  }
  if (env.ORIGINAL_XDG_CURRENT_DESKTOP !== undefined) clean.XDG_CURRENT_DESKTOP = env.ORIGINAL_XDG_CURRENT_DESKTOP;
  return clean;
}
