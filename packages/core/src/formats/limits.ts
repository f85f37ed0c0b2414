export const IMPORT_LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  documents: 100_000,
  /** A syntax tree takes memory by the token, and a dense file has one in every byte. */
  luaTokens: 3_000_000,
  /** The same holds for JSON, whose formats never need to be large. */
  jsonCharacters: 2_000_000,
  xmlDepth: 16,
  /** Elements, attributes and comments. Only one entry of an XML file is in memory at a time. */
  xmlEntryParts: 10_000,
  /** Shared constants let a small Lua file describe far more data than it holds. */
  expandedCharacters: 60_000_000,
  /** For each of errors, warnings and skipped entries. The rest are counted. */
  messages: 200,
} as const;
