import { PermissionChange } from '@/lib/files/edits';
import { NameParams } from '@/lib/host/schemas';
import { changePermissions } from '@/server/files/edit';
import { route } from '@/server/http/route';

/** Changes owners or modes. */
export const POST = route({ params: NameParams, body: PermissionChange }, ({ host, params, body }) =>
  changePermissions(host, params.name, body),
);
