import { useMutation } from '@tanstack/react-query';
import { Radar } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Section, Stack } from '@/components/ui/page';
import { ErrorState } from '@/components/ui/states';
import type { Answer, ProbeAnswer } from '@/lib/reach/model';
import { AnswerView } from './answer-view';
import { FixView } from './fix-view';

/** Give it a key that changes with the prediction, so that no probe outlives the facts that it was made under. */
export function Explanation({ prediction }: { prediction: Answer }): ReactNode {
  const api = useApi();
  const { from, to, port } = prediction;
  const probe = useMutation({ mutationFn: () => api.post<ProbeAnswer>('/api/reach/probe', { from, to, port }) });
  const fix = probe.data && probe.data.verdict !== 'unknown' ? probe.data.fix : prediction.fix;
  return (
    <Stack>
      <Stack className="xl:grid-cols-2">
        <Section title="Prediction">
          <AnswerView answer={prediction} />
        </Section>
        <Section title="Live probe">
          {probe.data ? (
            <AnswerView answer={probe.data} />
          ) : (
            <p className="text-muted">
              Looks the name up{port !== null && ' and opens a TCP connection'} from inside the network namespace of{' '}
              {from}. It sends no data, and needs no tool in either container.
            </p>
          )}
          {probe.data?.contradiction && (
            <Callout tone="warn" title="This contradicts the prediction." className="mt-3">
              {probe.data.contradiction}
            </Callout>
          )}
          <ErrorState error={probe.error} className="mt-3" />
          <Button icon={Radar} busy={probe.isPending} onClick={() => probe.mutate()} className="mt-3">
            {probe.data ? 'Probe again' : 'Probe now'}
          </Button>
        </Section>
      </Stack>
      {fix && <FixView fix={fix} />}
    </Stack>
  );
}
