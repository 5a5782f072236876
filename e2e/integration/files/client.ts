import { withParams, type Params } from '../../../lib/api/client';
import { readJsonLines } from '../../../lib/api/json-lines';
import type { Dashboard } from '../../support/dashboard';

/** The file routes of one volume. */
export function filesOf(dashboard: Dashboard, volume: string) {
  const url = (route: string, params: Params = {}) => withParams(`/api/volumes/${volume}/${route}`, params);
  const outcome = async (reply: Promise<Response>) => {
    const response = await reply;
    const body = (await response.json()) as { error?: { code: string; message: string } };
    return { status: response.status, ...body, ...body.error };
  };
  const put = (path: string, body: BodyInit, params: Params = {}, init: RequestInit = {}) =>
    outcome(
      dashboard.fetch(url('content', { path, ...params }), {
        method: 'PUT',
        body,
        duplex: 'half',
        ...init,
      } as RequestInit),
    );
  const versionOf = async (path: string) => {
    const response = await dashboard.fetch(url('content', { path }));
    await response.arrayBuffer();
    return response.headers.get('etag') ?? '';
  };
  return {
    url,
    put,
    versionOf,
    post: (action: string, json: unknown) => outcome(dashboard.fetch(url(`files/${action}`), { json })),
    save: async (path: string, body: BodyInit, params?: Params) =>
      put(path, body, params, { headers: { 'If-Match': await versionOf(path) } }),
    async lines<Line>(route: string, params: Params) {
      const { body } = await dashboard.fetch(url(route, params));
      return readJsonLines<Line>(body as unknown as AsyncIterable<Uint8Array>);
    },
  };
}

/** A body that sends its first words and then waits. */
export function slowBody(start: string): { body: ReadableStream; finish: () => void } {
  let finish = () => {};
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(Buffer.from(start));
      finish = () => controller.close();
    },
  });
  return { body, finish };
}
