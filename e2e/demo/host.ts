import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { createVolume, IMAGE, inVolume, writeFiles, type Engine } from '../support';
import * as files from './files';

async function fillShop(engine: Engine): Promise<void> {
  const format = '--format={{range .Mounts}}{{if eq .Destination "/app/node_modules"}}{{.Name}}{{end}}{{end}}';
  await writeFiles(engine, await engine.docker('inspect', format, 'shop-api-1'), files.nodeModules());
  await writeFiles(engine, 'shop_uploads', files.uploads());
  await inVolume(engine, 'shop_uploads', 'ln -s products/alpine-dawn.png featured.png');
  await writeFiles(engine, 'shop_reports', files.reports());
  await writeFiles(engine, 'shop_pgdata', files.database(60));
  await inVolume(engine, 'shop_pgdata', 'chown -R 999:999 .; chmod -R go= .');
}

async function startMonitoring(engine: Engine): Promise<void> {
  const compose = ['--file', join(import.meta.dirname, 'monitoring.yaml')];
  await engine.compose(...compose, 'create');
  await writeFiles(engine, 'monitoring_config', files.monitoringConfig());
  await writeFiles(engine, 'monitoring_logs', files.monitoringLogs());
  await engine.compose(...compose, 'start');
}

/** What removed projects and containers leave on a host. */
async function leaveOrphans(engine: Engine): Promise<void> {
  const labelsOf = (project: string, volume: string) => ({
    name: `${project}_${volume}`,
    labels: { 'com.docker.compose.project': project, 'com.docker.compose.volume': volume },
  });
  await createVolume(engine, files.blog(), labelsOf('blog', 'content'));
  await createVolume(engine, files.database(12), labelsOf('shop-staging', 'pgdata'));
  await createVolume(engine, files.buildCache(), { name: 'build-cache' });
  await engine.docker('network', 'create', '--label=com.docker.compose.project=blog', 'blog_default');

  const container = await engine.docker('create', '--volume=/data', IMAGE);
  const anonymous = await engine.docker('inspect', '--format={{(index .Mounts 0).Name}}', container);
  await writeFiles(engine, anonymous, { 'dump.rdb': randomBytes(3_000_000) });
  await engine.docker('rm', container);
}

/** Turns an engine with the lab into a host that has been in use for a while. */
export async function furnish(engine: Engine): Promise<void> {
  await Promise.all([fillShop(engine), startMonitoring(engine), leaveOrphans(engine)]);
}
