import type {
  ClientExportDeclaration as ExportDeclaration,
  ClientParameterType as ParameterType,
  ClientResultType as ResultType,
} from '../src/shared/api/client-declaration';
import { COMPONENT_EXPORTS } from '../src/shared/api/components';
import { PROVIDED_CONVAR } from '../src/shared/providable';
import {
  CLIENT_EXPORTS,
  ECHO_EXPORT,
  needsLuaWrapper,
  SERVER_EXPORTS,
  WRAPPED_CALL_EXPORT,
} from '../src/shared/script-api';

type Spelling = { lua: string; typescript: string };

const TABLE = 'Record<string, unknown>';

const PARAMETER_TYPES: Record<ParameterType, Spelling> = {
  string: { lua: 'string', typescript: 'string' },
  number: { lua: 'number', typescript: 'number' },
  player: { lua: 'integer|string', typescript: 'number | string' },
  table: { lua: 'table', typescript: TABLE },
  coordinate: { lua: 'number|vector3', typescript: 'number | { x: number; y: number; z: number }' },
  callback: { lua: 'function', typescript: '(...args: never[]) => unknown' },
  boolean: { lua: 'boolean', typescript: 'boolean' },
  'string or number': { lua: 'string|integer', typescript: 'string | number' },
  'string or list': { lua: 'string|string[]', typescript: 'string | string[]' },
  'table list': { lua: 'table[]', typescript: `Array<${TABLE}>` },
  'string list': { lua: 'string[]', typescript: 'string[]' },
  any: { lua: 'any', typescript: 'unknown' },
};

const RESULT_TYPES: Record<ResultType, Spelling> = {
  boolean: { lua: 'boolean', typescript: 'boolean' },
  number: { lua: 'number', typescript: 'number' },
  'string?': { lua: 'string?', typescript: 'string | null' },
  'string[]': { lua: 'string[]', typescript: 'string[]' },
  'table?': { lua: 'table?', typescript: `${TABLE} | null` },
  'table[]?': { lua: 'table[]?', typescript: `Array<${TABLE}> | null` },
  'waited string?': { lua: 'string?', typescript: 'Promise<string | null> | null' },
  'waited table?': { lua: 'table?', typescript: `Promise<${TABLE} | null> | null` },
  'boolean, reason': { lua: 'boolean, string?', typescript: 'true | [false, string]' },
  'boolean?': { lua: 'boolean?', typescript: 'boolean | null' },
  'number?': { lua: 'number?', typescript: 'number | null' },
  outcome: {
    lua: '{ success: boolean, data: table?, error: string? }',
    typescript: `{ success: true; data: ${TABLE} } | { success: false; error: string }`,
  },
  'vector4?': { lua: 'vector4?', typescript: '{ type: 22; buffer: Uint8Array } | null' },
  any: { lua: 'any', typescript: 'unknown' },
  nothing: { lua: 'nil', typescript: 'null' },
};

const SIDES: Array<[side: string, Record<string, ExportDeclaration>]> = [
  ['Server', { ...SERVER_EXPORTS, ...COMPONENT_EXPORTS }],
  ['Client', { ...CLIENT_EXPORTS, ...COMPONENT_EXPORTS }],
];

function withAliases(declarations: Record<string, ExportDeclaration>) {
  return Object.entries(declarations).flatMap(([name, declaration]) =>
    [name, ...(declaration.aliases ?? [])].map((alias) => ({ name: alias, ...declaration })),
  );
}

function parameterList({ parameters }: ExportDeclaration, language: keyof Spelling): string {
  return parameters
    .map(
      ({ name, type, optional }) =>
        `${name}${optional ? '?' : ''}: ${PARAMETER_TYPES[type][language]}`,
    )
    .join(', ');
}

export function luaWrappers(): string {
  const calls = withAliases(SERVER_EXPORTS)
    .filter(needsLuaWrapper)
    .map(
      ({ name, standsInFor }) =>
        `wrap('${name}', ${standsInFor ? `'${standsInFor.resource}'` : 'nil'})`,
    );
  return `-- JavaScript can return only one value to Lua, so exports that return several pass through here.
local hotdrop = exports[GetCurrentResourceName()]

local function wrap(name, standsInFor)
  local function call(...)
    return table.unpack(hotdrop:${WRAPPED_CALL_EXPORT}(name, GetInvokingResource() or false, ...))
  end
  exports(name, call)
  if not standsInFor then return end
  AddEventHandler(('__cfx_export_%s_%s'):format(standsInFor, name), function(accept)
    local provided = (',%s,'):format(GetConvar('${PROVIDED_CONVAR}', ''))
    if provided:find((',%s,'):format(standsInFor), 1, true) then accept(call) end
  end)
end

${calls.join('\n')}
wrap('${ECHO_EXPORT}', nil)
`;
}

export function luaTypes(): string {
  const classes = SIDES.map(([side, declarations]) => {
    const fields = withAliases(declarations).map((each) => {
      const parameters = ['self', parameterList(each, 'lua')].filter(Boolean).join(', ');
      const signature = `fun(${parameters}): ${RESULT_TYPES[each.returns].lua}`;
      return `---${each.summary}\n---@field ${each.name} ${signature}`;
    });
    return [`---@class Hotdrop${side}`, ...fields].join('\n');
  });
  return `${['---@meta', ...classes].join('\n\n')}\n`;
}

export function typescriptTypes(): string {
  const interfaces = SIDES.map(([side, declarations]) => {
    const methods = withAliases(declarations).map((each) => {
      const result = RESULT_TYPES[each.returns].typescript;
      return `  /** ${each.summary} */\n  ${each.name}(${parameterList(each, 'typescript')}): ${result};`;
    });
    return [`export interface Hotdrop${side} {`, ...methods, '}'].join('\n');
  });
  return `${interfaces.join('\n\n')}\n`;
}

export function exportsPage(): string {
  const sections = SIDES.flatMap(([side, declarations]) => [
    `## ${side}`,
    ...Object.entries(declarations).flatMap(([name, each]) => [
      `### ${name}`,
      `\`${name}(${parameterList(each, 'lua')})\` → \`${RESULT_TYPES[each.returns].lua}\``,
      each.summary + (each.aliases ? ` Also named \`${each.aliases.join('`, `')}\`.` : ''),
    ]),
  ]);
  return `${[
    '<!-- Written by `npm run docs -w apps/fivem-agent` from src/shared/script-api.ts. -->',
    '# Exports',
    'Everything under `exports.hotdrop`. [Scripting](scripting.md) has the rules that they share.',
    ...sections,
  ].join('\n\n')}\n`;
}
