import { runInForeground } from '../main/hosts/cli/child.ts';
import { builtFile } from '../main/program.ts';
import { buildIfStale } from './build/all.ts';

await buildIfStale();
// npm runs scripts in the package's folder, but paths on the command line are relative to the user's.
process.chdir(process.env.INIT_CWD ?? '.');
process.exitCode = await runInForeground(process.execPath, [builtFile('divan.cjs'), ...process.argv.slice(2)]);
