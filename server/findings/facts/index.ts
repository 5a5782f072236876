import { backupHealth } from '../../backups/health';
import type { Gatherers } from '../look';
import { gatherAccounts } from './accounts';
import { gatherLayers } from './layers';
import { gatherListeners } from './listeners';
import { gatherPlaces } from './places';
import { gatherSettings } from './settings';
import { gatherSizes } from './sizes';

export const GATHERERS: Gatherers = {
  accounts: gatherAccounts,
  backups: ({ host }) => backupHealth(host),
  layers: gatherLayers,
  listeners: gatherListeners,
  places: gatherPlaces,
  settings: gatherSettings,
  sizes: gatherSizes,
};
