import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useExpectJob, useJobs } from '@/components/jobs/queries';
import { useApi } from '@/components/session/use-api';
import type { Params } from '@/lib/api/client';
import { StowageError } from '@/lib/api/errors';
import type { Job } from '@/lib/jobs/model';

interface Upload {
  path: string;
  params: Params;
  file: File;
}

// `crypto.randomUUID` needs HTTPS or localhost.
const newJobId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/**
 * Streams a file into a job, whose progress is the upload's. It carries on when its dialog closes or another page is
 * shown, but not through a reload, which the browser is told to ask about.
 */
export function useUpload(): { upload: UseMutationResult<Job, Error, Upload>; job: Job | undefined } {
  const api = useApi();
  const expectJob = useExpectJob();
  const [id, setId] = useState<string>();
  const sending = useRef<AbortController>(null);
  const { data: jobs, refetch } = useJobs();
  const job = jobs?.find((each) => each.id === id);

  // The browser would send the rest of the file before it read the reply.
  const failure = job?.error;
  useEffect(() => {
    if (failure) sending.current?.abort(StowageError.fromBody(500, failure));
  }, [failure]);

  const upload = useMutation({
    async mutationFn({ path, params, file }: Upload) {
      const jobId = newJobId();
      const { signal } = (sending.current = new AbortController());
      const askFirst = (event: Event): void => event.preventDefault();
      setId(jobId);
      expectJob();
      addEventListener('beforeunload', askFirst);
      try {
        return (
          await api.json<{ job: Job }>(path, { method: 'POST', body: file, params: { ...params, job: jobId }, signal })
        ).job;
      } finally {
        removeEventListener('beforeunload', askFirst);
        void refetch();
      }
    },
  });
  return { upload, job };
}
