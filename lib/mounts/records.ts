import type { ContainerState, HostSnapshot } from '../host/model';
import type { MountRow } from './rows';
import { snippetsOf } from './snippets';
import { survivalOf, type Outcome } from './survival';
import { tmpfsBytes } from './tmpfs';

/** A mount in `GET /api/mounts` and in the exported table. Flat, so that CSV and JSON have the same fields. */
export interface MountRecord {
  container: string;
  state: ContainerState;
  project: string | null;
  type: string;
  kind: string;
  source: string;
  subpath: string | null;
  destination: string;
  readOnly: boolean;
  propagation: string | null;
  selinuxLabel: string | null;
  tmpfsBytes: number | null;
  tmpfsOptions: string | null;
  volumesFrom: string | null;
  hostPath: string | null;
  afterRestart: Outcome['fate'];
  afterRemove: Outcome['fate'];
  afterComposeDown: Outcome['fate'];
  shortFlag: string | null;
  mountFlag: string | null;
  compose: string | null;
}

export function toRecord(host: HostSnapshot, row: MountRow): MountRecord {
  const { container, mount } = row;
  const [survival, snippets] = [survivalOf(host, row), snippetsOf(row)];
  return {
    container: container.name,
    state: container.state,
    project: container.project,
    type: mount.type,
    kind: row.kind,
    source: mount.source,
    subpath: mount.subpath,
    destination: mount.destination,
    readOnly: mount.readOnly,
    propagation: mount.propagation,
    selinuxLabel: mount.selinuxLabel,
    tmpfsBytes: tmpfsBytes(mount),
    tmpfsOptions: mount.tmpfsOptions,
    volumesFrom: row.inheritedFrom,
    hostPath: row.hostPath,
    afterRestart: survival.restart.fate,
    afterRemove: survival.remove.fate,
    afterComposeDown: survival.composeDown.fate,
    shortFlag: snippets.short.code,
    mountFlag: snippets.mount.code,
    compose: snippets.compose.code,
  };
}
