import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useApi } from '@/components/session/use-api';
import { codeOf, StowageError } from '@/lib/api/errors';
import { guessRoot, rootChoices } from '@/lib/archive/layout';
import { PREVIEW_BYTES, type ArchivePreview } from '@/lib/archive/record';

export interface ChosenArchive {
  file?: File;
  choose: (file: File) => void;
  preview?: ArchivePreview;
  reading: boolean;
  error: Error | null;
  /** The folders that could be the volume's root. */
  choices: string[];
  /** The user's choice among them. */
  from?: string;
  setFrom: (path: string | undefined) => void;
  /** What the server will take if the user does not choose; undefined where it cannot tell. */
  guess: (volume: string) => string | undefined;
  /** The whole archive can prove less clear than its beginning. */
  learnFrom: (error: Error) => void;
}

/** A file that the user has picked, and what its first megabytes say about it. */
export function useArchive(onPreview?: (preview: ArchivePreview) => void): ChosenArchive {
  const api = useApi();
  const [from, setFrom] = useState<string>();
  const [laterChoices, setLaterChoices] = useState<string[]>();
  const look = useMutation({
    mutationFn: (file: File) =>
      api.json<ArchivePreview>('/api/archives/preview', {
        method: 'POST',
        body: file.slice(0, PREVIEW_BYTES),
        params: { partial: file.size > PREVIEW_BYTES },
      }),
  });
  const layout = look.data?.layout;
  return {
    file: look.variables,
    choose(file) {
      setFrom(undefined);
      setLaterChoices(undefined);
      look.mutate(file, { onSuccess: onPreview });
    },
    preview: look.data,
    reading: look.isPending,
    error: look.error,
    choices: laterChoices ?? (layout ? rootChoices(layout) : []),
    from,
    setFrom,
    guess: (volume) => (layout && !laterChoices ? guessRoot(layout, volume) : undefined),
    learnFrom(error) {
      if (codeOf(error) === 'ambiguous_root' && error instanceof StowageError) setLaterChoices(error.details);
    },
  };
}
