const MAX_CACHED = 500;
const translations = new Map<string, string>();

// Names and strings come first, so that nothing inside them is taken for a placeholder or a word.
const TOKENS = /"[^"]*"|'[^']*'|\?|\blike\b|(?<=\(|, )null(?=[,)])/g;
const CONFLICT_TARGET = / on conflict \([^)]*\)/;
const QUALIFIER = /"\w+"\./g;

function translate(text: string): string {
  const isInsert = text.startsWith('insert');
  let placeholders = 0;
  return text
    .replace(CONFLICT_TARGET, (target) => target.replace(QUALIFIER, ''))
    .replace(TOKENS, (token) => {
      if (token === '?') return `$${++placeholders}`;
      // Under the "C" collation it ignores the case of ASCII letters only, as SQLite's LIKE does.
      if (token === 'like') return 'ilike';
      // drizzle writes null for a column that was left out, and SQLite then numbers the row.
      return token === 'null' && isInsert ? 'default' : token;
    });
}

/** Rewrites a statement that drizzle built for SQLite. Values are bound, so it holds no user's text. */
export function toPostgres(text: string): string {
  const cached = translations.get(text);
  if (cached) return cached;
  if (translations.size >= MAX_CACHED) translations.clear();
  const translated = translate(text);
  translations.set(text, translated);
  return translated;
}
