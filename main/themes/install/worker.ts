import type { ThemeProgress } from '../../../preload/contract/appearance.ts';
import { serve } from '../../workers/serve.ts';
import { Installer } from './installer.ts';

export interface InstallerOwner {
  onProgress(progress: ThemeProgress): void;
}

serve<string, InstallerOwner>((root, owner) => new Installer(root, (progress) => owner.notify('onProgress', progress)));
