import { type inferParserType, type ParserMap, useQueryStates } from 'nuqs';
import { useSearch } from './use-search';

type Given<Values> = { [Name in keyof Values]?: NonNullable<Values[Name]> } & { search?: string };

/** A list's search and filters. They live in the address, so that it can be sent to someone. */
export function useAddressFilter<Parsers extends ParserMap>(parsers: Parsers) {
  const [search, searchInput] = useSearch();
  const [chosen, set] = useQueryStates(parsers);
  const given = Object.entries({ ...chosen, search }).filter(
    ([, value]) => value !== null && value !== '',
  );

  function clear() {
    searchInput.onChange('');
    void set(null);
  }

  return {
    request: Object.fromEntries(given) as Given<inferParserType<Parsers>>,
    query: new URLSearchParams(given.map(([name, value]) => [name, String(value)])),
    searchInput,
    set,
    clear: given.length > 0 ? clear : undefined,
  };
}
