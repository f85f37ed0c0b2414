import type { Declarations } from './declaration';

const name = { name: 'name', type: 'string' } as const;

/** On both sides. Their code is Lua, in `compat/components`, which can pass several results on. */
export const COMPONENT_EXPORTS = {
  RegisterComponent: {
    summary:
      'Offers a table of methods to other resources. False if another has protected the name, ' +
      'or the table lacks something that is `_required`.',
    parameters: [name, { name: 'component', type: 'table' }],
    returns: 'boolean',
  },
  FetchComponent: {
    summary: 'A component, with its extensions.',
    parameters: [name],
    returns: 'table?',
  },
  ExtendComponent: {
    summary: 'Adds methods to a component, or replaces them. False if it is absent or protected.',
    parameters: [name, { name: 'extension', type: 'table' }],
    returns: 'boolean',
  },
  RequestDependencies: {
    summary:
      'Calls `callback(missing)` when all the components are there, or after `timeoutMs` (5000) ' +
      'with the names of those that are not. Later changes raise `<name>:Shared:DependencyUpdate`.',
    parameters: [
      name,
      { name: 'components', type: 'string list' },
      { name: 'callback', type: 'callback' },
      { name: 'timeoutMs', type: 'number', optional: true },
    ],
    returns: 'boolean',
  },
} as const satisfies Declarations;
