'use client';

import { TextSearch } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useApi } from '@/components/session/use-api';
import { Card, PageHeader } from '@/components/ui/page';
import { EmptyState } from '@/components/ui/states';
import { setUrlParams } from '@/components/ui/use-url-state';
import { formatCount } from '@/lib/format';
import { looseGlob } from '@/lib/search/glob';
import { SEARCH_LIMITS } from '@/lib/search/model';
import { SearchForm, type SearchFields } from './search-form';
import { SearchResults } from './search-results';
import { forgetSearch } from './use-search';

// So that one log does not use up all the hits.
const LINES_PER_FILE = 100;

const CAPS = `A search stops at ${formatCount(SEARCH_LIMITS.defaultHits)} hits or after ${SEARCH_LIMITS.seconds / 60} minutes, and shows up to ${LINES_PER_FILE} lines a file.`;

function useAsked(): SearchFields {
  const params = useSearchParams();
  const [name = '', text = '', volume = '', path = ''] = ['name', 'text', 'volume', 'path'].map(
    (key) => params.get(key) ?? '',
  );
  return { name, text, volume, path: volume && path, matchCase: params.has('case'), binary: params.has('binary') };
}

export function SearchPage(): ReactNode {
  const asked = useAsked();
  const [round, setRound] = useState(0);
  const { name, matchCase, ...rest } = asked;
  const terms = { ...rest, name: looseGlob(name.trim()), ignoreCase: !matchCase };
  const url = useApi().url('/api/search', { ...terms, perFile: LINES_PER_FILE, progress: true });

  const search = (fields: SearchFields): void => {
    forgetSearch();
    if (JSON.stringify(fields) === JSON.stringify(asked)) return setRound(round + 1);
    const { matchCase: exact, binary, ...texts } = fields;
    const changes = Object.entries({ ...texts, case: exact ? '1' : '', binary: binary ? '1' : '' });
    setUrlParams(Object.fromEntries(changes.map(([key, value]) => [key, value || null])), 'push');
  };
  return (
    <>
      <PageHeader
        title="Search"
        description="Find files by name and by what they contain, in a folder, a volume or all volumes."
      />
      <SearchForm asked={asked} onSearch={search} />
      {terms.name || terms.text ? (
        <SearchResults key={`${round} ${url}`} url={url} withLines={terms.text !== ''} caps={CAPS} />
      ) : (
        <Card>
          <EmptyState icon={TextSearch} title="Give a text, a name, or both">
            {CAPS}
          </EmptyState>
        </Card>
      )}
    </>
  );
}
