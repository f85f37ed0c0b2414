import type { ExportDeclaration, ParameterType, ResultType } from './declaration';

export type ClientParameterType =
  ParameterType | 'string or number' | 'string or list' | 'table list';

/** An `outcome` is `{ success = true, data }` or `{ success = false, error }`. */
export type ClientResultType = ResultType | 'boolean?' | 'number?' | 'waited table?' | 'outcome';

export type ClientExportDeclaration = Omit<ExportDeclaration, 'parameters' | 'returns'> & {
  parameters: ReadonlyArray<{ name: string; type: ClientParameterType; optional?: true }>;
  returns: ClientResultType;
};

export type ClientDeclarations = Record<string, ClientExportDeclaration>;
