import { baseName } from '../../files/path';
import { allMounts, placeAt, spotOf } from '../places';
import { aboutMount, rule } from '../rule';

// A list, because folders have dots too: conf.d, example.com, .ssh.
const isFileName = (path: string): boolean =>
  /.\.(conf|cfg|cnf|config|ini|toml|ya?ml|json|xml|properties|env|pem|crt|cer|key|pub|sh|sql|py|js|php|txt|html|db|sqlite3?|sock|hcl|template)$|^(\.env|\.htpasswd|\.npmrc|Caddyfile|Corefile)$/i.test(
    baseName(path),
  );

export const folderForFile = rule({
  id: 'folder-for-file',
  title: 'Empty folder where a file was meant',
  needs: ['places'],
  *check(host, { places }) {
    for (const { container, mount } of allMounts(host)) {
      if (mount.type !== 'bind' || !(isFileName(mount.source) || isFileName(mount.destination))) continue;
      const place = placeAt(places, spotOf(host, mount));
      if (place?.type !== 'folder' || place.names.length > 0) continue;
      yield {
        severity: 'warning',
        about: aboutMount(container, mount),
        key: [container.name, mount.destination],
        message: `${container.name} mounts \`${mount.source}\` at \`${mount.destination}\`. That is named like a file but is an empty folder, as Docker creates when a bind's source is missing.`,
        fix: 'Remove the folder, put the file in its place and recreate the container. With `--mount`, Docker refuses a missing source.',
      };
    }
  },
});
