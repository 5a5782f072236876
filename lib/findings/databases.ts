import { baseName, isWithin, parentPath, pathSegments } from '../files/path';
import type { Container, Mount } from '../host/model';
import { servingMount } from '../mounts/tree';
import { declaredPorts } from '../reach/port';
import type { Layer, PresentPlace, Settings } from './facts';
import { isScratch } from './places';

export interface Database {
  name: string;
  /** Matches an image's own name, a URL's scheme, and a word of a variable's name. */
  word: RegExp;
  /** The usual one first. */
  ports: number[];
  folders: string[];
  /** Files that only its data folder holds. */
  markers: string[];
  /** Variables that only the server's image sets. */
  variables?: string[];
  /** Often run as a cache, whose loss is meant. */
  oftenCache?: boolean;
}

// prettier-ignore
export const DATABASES: Database[] = [
  { name: 'PostgreSQL', word: /^(postgres(ql)?|pg|postgis|pgvector|timescaledb)$/, ports: [5432], folders: ['/var/lib/postgresql/data', '/var/lib/pgsql/data', '/bitnami/postgresql'], markers: ['PG_VERSION'], variables: ['PG_MAJOR'] },
  { name: 'MySQL', word: /^(mysql2?|mariadb|percona)(-server)?$/, ports: [3306, 33060], folders: ['/var/lib/mysql', '/bitnami/mysql', '/bitnami/mariadb'], markers: ['ibdata1', 'mysql.ibd', 'aria_log_control'], variables: ['MYSQL_MAJOR', 'MARIADB_VERSION'] },
  { name: 'MongoDB', word: /^mongo(db)?(-community-server)?$/, ports: [27017], folders: ['/data/db', '/var/lib/mongodb', '/bitnami/mongodb'], markers: ['WiredTiger', 'mongod.lock'], variables: ['MONGO_MAJOR'] },
  { name: 'Redis', word: /^(rediss?|valkey|keydb|redis-stack(-server)?)$/, ports: [6379], folders: ['/data', '/var/lib/redis', '/bitnami/redis'], markers: ['dump.rdb', 'appendonly.aof', 'appendonlydir'], variables: ['REDIS_DOWNLOAD_SHA'], oftenCache: true },
  { name: 'Elasticsearch', word: /^(elasticsearch|opensearch)$/, ports: [9200, 9300], folders: ['/usr/share/elasticsearch/data', '/usr/share/opensearch/data', '/var/lib/elasticsearch'], markers: [] },
  { name: 'SQL Server', word: /^(mssql|sqlserver|azure-sql-edge)$/, ports: [1433], folders: ['/var/opt/mssql/data'], markers: ['master.mdf'] },
  { name: 'Cassandra', word: /^(cassandra|scylla)$/, ports: [9042], folders: ['/var/lib/cassandra', '/var/lib/scylla'], markers: [] },
  { name: 'CouchDB', word: /^couchdb$/, ports: [5984], folders: ['/opt/couchdb/data'], markers: ['_dbs.couch'] },
  { name: 'ClickHouse', word: /^clickhouse(-server)?$/, ports: [], folders: ['/var/lib/clickhouse'], markers: [] },
  { name: 'InfluxDB', word: /^influxdb$/, ports: [8086], folders: ['/var/lib/influxdb', '/var/lib/influxdb2'], markers: ['influxd.bolt'] },
  { name: 'Neo4j', word: /^(neo4j|bolt)$/, ports: [7687], folders: ['/data', '/var/lib/neo4j/data'], markers: [] },
  { name: 'CockroachDB', word: /^cockroach(db)?$/, ports: [26257], folders: ['/cockroach/cockroach-data'], markers: ['COCKROACHDB_VERSION'] },
  { name: 'etcd', word: /^etcd$/, ports: [2379], folders: ['/var/lib/etcd', '/etcd-data'], markers: [] },
  { name: 'Memcached', word: /^memcached?$/, ports: [11211], folders: [], markers: [], oftenCache: true },
];

export const MARKERS = DATABASES.flatMap(({ markers }) => markers);

export const databaseNamed = (name: string): Database | undefined => DATABASES.find((each) => each.name === name);

export const databaseMarkedIn = (place: PresentPlace | undefined): Database | undefined =>
  DATABASES.find(({ markers }) => markers.some((marker) => place?.markers.includes(marker)));

export const hasImageOf = (database: Database, { image }: Container, settings?: Settings): boolean =>
  database.word.test(baseName(image).replace(/[:@].*/, '')) ||
  (database.variables ?? []).some((name) => settings?.variableNames.includes(name));

export const looksLike = (database: Database, container: Container, settings?: Settings): boolean =>
  hasImageOf(database, container, settings) || declaredPorts(container).some((port) => database.ports.includes(port));

/** Where each database would keep its data in this container. `/data` says nothing unless something else does. */
function dataFolders(container: Container, settings?: Settings): { database: Database; folder: string }[] {
  return DATABASES.flatMap((database) => {
    const moved = database.name === 'PostgreSQL' && settings?.postgresFolder;
    const isLikely = looksLike(database, container, settings);
    return (moved ? [moved] : database.folders)
      .filter((folder) => isLikely || !/^\/data(\/db)?$/.test(folder))
      .map((folder) => ({ database, folder }));
  });
}

/** The database whose data folder this mount serves. A mount of `/var` is not yet a mount of every database. */
export function databaseAt(
  container: Container,
  mount: Mount,
  settings?: Settings,
): { database: Database; folder: string } | undefined {
  const depth = pathSegments(mount.destination).length;
  return dataFolders(container, settings).find(
    ({ database, folder }) =>
      servingMount(container.mounts, folder) === mount &&
      (folder === mount.destination ||
        depth >= 3 ||
        folder === settings?.postgresFolder ||
        hasImageOf(database, container, settings)),
  );
}

/** The databases among the paths that a container has changed. Mount points show up there too, and hold nothing. */
export function databasesAmong(paths: Iterable<string>, container: Container, settings?: Settings): Layer['databases'] {
  const usual = dataFolders(container, settings);
  const found = new Map<string, string>();
  for (const path of paths) {
    const name = baseName(path);
    const marked =
      MARKERS.includes(name) && !isScratch(path) && DATABASES.find(({ markers }) => markers.includes(name));
    const inUsual = name.startsWith('.') ? undefined : usual.find(({ folder }) => path.startsWith(`${folder}/`));
    const hit = inUsual ?? (marked ? { database: marked, folder: parentPath(path) } : undefined);
    if (!hit || container.mounts.some(({ destination }) => isWithin(destination, path) || isWithin(path, destination)))
      continue;
    const known = found.get(hit.database.name);
    if (known === undefined || hit.folder.length < known.length) found.set(hit.database.name, hit.folder);
  }
  return [...found].map(([name, folder]) => ({ name, folder }));
}
