import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useHost } from '@/components/host/use-host';
import { Button } from '@/components/ui/button';
import { Checkbox, Field, Input, Select } from '@/components/ui/form';
import { volumeTitle } from '@/lib/host/relations';
import { sortBy } from '@/lib/sort';

export interface SearchFields {
  name: string;
  text: string;
  volume: string;
  path: string;
  matchCase: boolean;
  binary: boolean;
}

export function SearchForm({
  asked,
  onSearch,
}: {
  asked: SearchFields;
  onSearch: (fields: SearchFields) => void;
}): ReactNode {
  const host = useHost();
  const [fields, setFields] = useState(asked);
  // Back and Forward change what was asked. A key on the form would do this too, but lose the focus at each search.
  const [shown, setShown] = useState(asked);
  if (JSON.stringify(shown) !== JSON.stringify(asked)) {
    setShown(asked);
    setFields(asked);
  }
  const set = (changes: Partial<SearchFields>): void => setFields({ ...fields, ...changes });
  const titles = new Map(host.volumes.map((volume) => [volume.name, volumeTitle(host, volume)]));
  if (fields.volume && !titles.has(fields.volume)) titles.set(fields.volume, fields.volume);
  return (
    <form
      role="search"
      className="mb-5 grid grid-cols-2 gap-3 max-sm:*:nth-[-n+2]:col-span-2 xl:grid-cols-[3fr_3fr_2fr_2fr]"
      onSubmit={(event) => {
        event.preventDefault();
        onSearch(fields);
      }}
    >
      <Field label="Containing text" hint="As typed, not a regular expression">
        <Input
          autoFocus={!asked.text && !asked.name}
          value={fields.text}
          onChange={({ target }) => set({ text: target.value })}
        />
      </Field>
      <Field label="File name" hint="Part of a name, or *.{yml,yaml} or conf/**/*.ini">
        <Input value={fields.name} onChange={({ target }) => set({ name: target.value })} />
      </Field>
      <Field label="Volume">
        <Select value={fields.volume} onChange={({ target }) => set({ volume: target.value, path: '' })}>
          <option value="">All volumes</option>
          {sortBy([...titles], ([, title]) => title, 'asc').map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      <Field label="Folder">
        <Input
          placeholder="/"
          disabled={!fields.volume}
          value={fields.path}
          onChange={({ target }) => set({ path: target.value })}
        />
      </Field>
      <div className="col-span-full flex flex-wrap items-center gap-x-5 gap-y-2">
        <Button type="submit" variant="primary" icon={Search} disabled={!fields.name.trim() && !fields.text}>
          Search
        </Button>
        <Checkbox
          label="Match case"
          checked={fields.matchCase}
          onChange={({ target }) => set({ matchCase: target.checked })}
        />
        <Checkbox
          label="Also in binary files"
          checked={fields.binary}
          onChange={({ target }) => set({ binary: target.checked })}
        />
      </div>
    </form>
  );
}
