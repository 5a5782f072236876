import { useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { CopyButton } from '@/components/ui/code';
import { ConfirmDialog } from '@/components/ui/dialog';
import { ErrorState, Loading } from '@/components/ui/states';
import { setUrlParams } from '@/components/ui/use-url-state';
import { codeOf } from '@/lib/api/errors';
import { describeLineEnds, saveDocument } from '@/lib/files/document';
import type { WriteQuery } from '@/lib/files/edits';
import type { FileEntry } from '@/lib/files/model';
import { CodeView } from '../code-view';
import type { FileSource } from '../source';
import { EncodingSelect } from '../text/encoding-select';
import { ViewToolbar } from '../view-toolbar';
import { drafts, isUnsaved, useDraftKey, type Draft } from './drafts';
import { editingExtensions } from './editing-extensions';
import { HardLinkDialog } from './hard-link-dialog';
import { InUseWarning } from './in-use-warning';
import { useDocument } from './use-document';
import { useEdit } from './use-editing';

/** It brings CodeMirror with it, so import this lazily. */
export function Editor({ source, file }: { source: FileSource; file: FileEntry }): ReactNode {
  const { draft, error } = useDocument(source, file.path);
  const key = useDraftKey(source, file.path);
  const [asking, setAsking] = useState<'discard' | 'links'>();
  const frame = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setUrlParams({ view: null });
    drafts.set(key, undefined);
  };
  const save = useEdit(
    source,
    (api, { document, text, version, hardLinks }: Draft & Pick<WriteQuery, 'hardLinks'>) =>
      api.json(`${source.api}/content`, {
        method: 'PUT',
        params: { path: file.path, hardLinks },
        headers: { 'if-match': version },
        body: saveDocument(document, text),
      }),
    () => (frame.current ? close() : drafts.set(key, undefined)),
  );
  const unsaved = isUnsaved(draft);
  const cancel = (): void => (unsaved ? setAsking('discard') : close());
  const submit = (hardLinks?: WriteQuery['hardLinks']): void => {
    if (!draft || !unsaved || save.isPending) return;
    setAsking(file.hardLinks && !hardLinks ? 'links' : undefined);
    if (!file.hardLinks || hardLinks) save.mutate({ ...draft, hardLinks });
  };

  return (
    <div
      ref={frame}
      onKeyDown={(event) => {
        // A dialog's keys bubble here too.
        if (event.key === 'Escape' && !asking && !event.defaultPrevented) cancel();
        if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        submit();
      }}
    >
      <ViewToolbar status={draft && [unsaved ? 'Not saved' : 'Editing', describeLineEnds(draft.document)].join(' · ')}>
        <EncodingSelect encoding={draft?.document.encoding} hasBom={draft?.document.hasBom} disabled={unsaved} />
        <Button size="sm" title="Escape" onClick={cancel}>
          Cancel
        </Button>
        <Button
          size="sm"
          variant="primary"
          title="Ctrl+S"
          disabled={!unsaved}
          busy={save.isPending}
          onClick={() => submit()}
        >
          Save
        </Button>
      </ViewToolbar>
      <div className="grid grid-cols-1 gap-2 border-b p-3 empty:hidden">
        {codeOf(save.error) === 'file_changed' ? (
          <Callout
            tone="danger"
            title={save.error?.message}
            actions={<CopyButton text={draft?.text ?? ''} label="Copy your text" />}
          >
            Copy your text, choose Cancel to see the file as it is now, and make your change there.
          </Callout>
        ) : (
          <ErrorState error={error ?? save.error} />
        )}
        <InUseWarning source={source} />
      </div>
      {!draft && !error && <Loading />}
      {draft && (
        <CodeView
          key={draft.document.encoding + draft.version}
          text={draft.text}
          fileName={file.name}
          firstLine={1}
          editing={{
            extensions: editingExtensions,
            isLocked: save.isPending,
            onChange: (text) => drafts.set(key, text === draft.document.text ? undefined : { ...draft, text }),
          }}
        />
      )}
      {asking === 'links' && <HardLinkDialog file={file} onChoose={submit} onClose={() => setAsking(undefined)} />}
      {asking === 'discard' && (
        <ConfirmDialog
          danger
          title="Discard your changes?"
          confirmLabel="Discard"
          onConfirm={close}
          onClose={() => setAsking(undefined)}
        >
          <p>The file stays as it is.</p>
        </ConfirmDialog>
      )}
    </div>
  );
}
