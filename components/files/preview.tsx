import { File, Pencil } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Segmented } from '@/components/ui/segmented';
import { EmptyState, ErrorState, Loading } from '@/components/ui/states';
import { setUrlParams, useUrlState } from '@/components/ui/use-url-state';
import { MAX_EDIT_BYTES } from '@/lib/files/edit-limits';
import { detectEncoding } from '@/lib/files/encoding';
import type { FileEntry } from '@/lib/files/model';
import { HEAD_BYTES } from '@/lib/files/preview';
import { formatBytes } from '@/lib/format';
import { useHasDraft } from './edit/drafts';
import { useCanEdit } from './edit/use-editing';
import { useBytes } from './queries';
import type { FileSource } from './source';
import { useChosenEncoding } from './text/encoding-select';
import { ViewerBar } from './viewer-bar';
import { viewsFor } from './views';

const Editor = lazy(() => import('./edit/editor').then((module) => ({ default: module.Editor })));

/** A regular file, in the view that `?view=` names or the one that suits it best. */
export function Preview({ source, file, link }: { source: FileSource; file: FileEntry; link?: string }): ReactNode {
  const { data, error, refetch } = useBytes(source, file, 0, HEAD_BYTES);
  // A followed log may be unreadable for a moment, and its view must stay.
  const [head, setHead] = useState(data);
  if (data && data !== head) setHead(data);
  const [line] = useUrlState('line');
  const [wanted] = useUrlState('view', line && 'text');
  const chosen = useChosenEncoding();
  const canEdit = useCanEdit(source);
  const hasDraft = useHasDraft(source, file.path);

  const encoding = chosen ?? (head ? detectEncoding(head, head.length < HEAD_BYTES) : null);
  const views = head ? viewsFor(file, head, encoding) : [];
  const view = views.find(({ value }) => value === wanted) ?? views[0];
  const isEditing = canEdit && (wanted === 'edit' || hasDraft);
  const isTooLarge = file.size > MAX_EDIT_BYTES;

  const editButton = useRef<HTMLButtonElement>(null);
  const wasEditing = useRef(isEditing);
  useEffect(() => {
    const isUnclaimed = document.activeElement?.contains(editButton.current);
    if (wasEditing.current && !isEditing && isUnclaimed) editButton.current?.focus();
    wasEditing.current = isEditing;
  }, [isEditing]);

  const body = (): ReactNode => {
    if (isEditing) return <Editor source={source} file={file} />;
    if (!head || !view)
      return error ? <ErrorState error={error} onRetry={() => void refetch()} className="m-3" /> : <Loading />;
    if (file.size === 0 && view.value !== 'follow') return <EmptyState icon={File} title="This file is empty" />;
    return <view.Component source={source} file={file} head={head} />;
  };
  return (
    <>
      <ViewerBar entry={file} link={link}>
        {view && !isEditing && (
          <div className="flex items-center gap-2">
            <Segmented
              label="View as"
              options={views}
              value={view.value}
              onChange={(value) => setUrlParams({ view: value, offset: null })}
            />
            {canEdit && encoding && (
              <Button
                size="sm"
                ref={editButton}
                icon={Pencil}
                className="text-ink"
                disabled={isTooLarge}
                title={isTooLarge ? `The editor takes files of up to ${formatBytes(MAX_EDIT_BYTES)}` : undefined}
                onClick={() => setUrlParams({ view: 'edit', offset: null, line: null })}
              >
                Edit
              </Button>
            )}
          </div>
        )}
      </ViewerBar>
      <Suspense fallback={<Loading />}>{body()}</Suspense>
    </>
  );
}
