import type { Rule } from '../rule';
import { backupFailed } from './backup-failed';
import { backupMissed } from './backup-missed';
import { dataOnAnonymousVolume } from './data-on-anonymous-volume';
import { dataWithoutVolume } from './data-without-volume';
import { databasePort } from './database-port';
import { databaseWithoutVolume } from './database-without-volume';
import { dockerSocket } from './docker-socket';
import { folderForFile } from './folder-for-file';
import { freshVolume } from './fresh-volume';
import { hardCodedAddress } from './hard-coded-address';
import { hiddenFiles } from './hidden-files';
import { hostNetwork } from './host-network';
import { hostPort } from './host-port';
import { localhostAddress } from './localhost-address';
import { lowSpace } from './low-space';
import { missingBindSource } from './missing-bind-source';
import { missingNetwork } from './missing-network';
import { nodeLocalVolume } from './node-local-volume';
import { orphanedVolume } from './orphaned-volume';
import { overlappingSubnets } from './overlapping-subnets';
import { portNotServed } from './port-not-served';
import { sharedAlias } from './shared-alias';
import { sharedDatabaseVolume } from './shared-database-volume';
import { subnetNearlyFull } from './subnet-nearly-full';
import { systemFolder } from './system-folder';
import { unreachableHost } from './unreachable-host';
import { unwritableMount } from './unwritable-mount';

/** Findings of one severity are listed in this order. */
export const RULES: Rule[] = [
  // Data
  databaseWithoutVolume,
  dataWithoutVolume,
  dataOnAnonymousVolume,
  sharedDatabaseVolume,
  unwritableMount,
  missingBindSource,
  folderForFile,
  hiddenFiles,
  lowSpace,
  backupFailed,
  backupMissed,
  freshVolume,
  orphanedVolume,
  nodeLocalVolume,
  // Exposure
  dockerSocket,
  systemFolder,
  databasePort,
  hostNetwork,
  // Names
  unreachableHost,
  localhostAddress,
  hardCodedAddress,
  hostPort,
  portNotServed,
  sharedAlias,
  missingNetwork,
  overlappingSubnets,
  subnetNearlyFull,
];
