import { StowageError } from '@/lib/api/errors';
import { route } from '@/server/http/route';

const noSuchRoute = route({ changesNothing: true }, () => {
  throw new StowageError(404, 'no_such_route', 'There is no such API route.');
});

export { noSuchRoute as DELETE, noSuchRoute as GET, noSuchRoute as PATCH, noSuchRoute as POST, noSuchRoute as PUT };
