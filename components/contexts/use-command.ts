import { useHost } from '@/components/host/use-host';
import { DEFAULT_CONTEXT } from '@/lib/contexts/model';
import { shellWord } from '@/lib/mounts/quoting';
import { useContexts } from './queries';

// A quoted word is matched only to be passed over.
const COMMAND_START = /'[^']*'|(^|&&\s+)docker /g;

/** Returns the function that names the chosen context in a Docker command, which would otherwise go to another host. */
export function useCommand(): (command: string) => string {
  const { context } = useHost().engine;
  const current = useContexts().data?.current ?? DEFAULT_CONTEXT;
  if (context === DEFAULT_CONTEXT && current === DEFAULT_CONTEXT) return (command) => command;
  return (command) =>
    command.replace(COMMAND_START, (match, start?: string) =>
      start === undefined ? match : `${match}--context ${shellWord(context)} `,
    );
}
