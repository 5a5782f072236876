import { useQuery } from '@tanstack/react-query';
import { useApi } from '@/components/session/use-api';
import type { Api } from '@/lib/api/client';
import { StowageError } from '@/lib/api/errors';
import { openDocument } from '@/lib/files/document';
import { MAX_EDIT_BYTES } from '@/lib/files/edit-limits';
import { detectEncoding, type TextEncoding } from '@/lib/files/encoding';
import { formatBytes } from '@/lib/format';
import type { FileSource } from '../source';
import { useChosenEncoding } from '../text/encoding-select';
import { drafts, useDraftKey, type Draft } from './drafts';

async function readDraft(
  api: Api,
  source: FileSource,
  path: string,
  chosen: TextEncoding | undefined,
  signal: AbortSignal,
): Promise<Draft> {
  const response = await api.request(`${source.api}/content`, { params: { path }, signal });
  if (Number(response.headers.get('content-length')) > MAX_EDIT_BYTES) {
    await response.body?.cancel();
    const hint = 'Download it, and upload it again once you have changed it.';
    throw new StowageError(413, 'too_large', `The editor takes files of up to ${formatBytes(MAX_EDIT_BYTES)}.`, hint);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  const encoding = chosen ?? detectEncoding(bytes, true);
  if (!encoding)
    throw new StowageError(
      422,
      'not_text',
      'This file holds bytes that are not text.',
      'Choose an encoding to edit it anyway.',
    );
  const document = openDocument(bytes, encoding);
  return { document, version: response.headers.get('etag') ?? '', text: document.text };
}

/** The unsaved draft of a file if there is one, and otherwise the file as it is when the editor opens. */
export function useDocument(source: FileSource, path: string): { draft?: Draft; error: Error | null } {
  const api = useApi();
  const key = useDraftKey(source, path);
  const kept = drafts.useValue(key);
  const chosen = useChosenEncoding();
  const { data, error } = useQuery({
    // Apart from the source's other queries: no refresh may change the text under the user's hands.
    queryKey: ['document', key, chosen],
    queryFn: ({ signal }) => readDraft(api, source, path, chosen, signal),
    enabled: !kept,
    staleTime: 'static',
    gcTime: 0,
  });
  return kept ? { draft: kept, error: null } : { draft: data, error };
}
