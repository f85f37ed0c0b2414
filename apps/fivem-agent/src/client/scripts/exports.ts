import type { ClientDeclarations, ClientResultType } from '../../shared/api/client-declaration';
import type { Callable } from '../../shared/find-export';
import type { Provider } from '../../shared/provide';
import { registerExport } from '../../shared/register-export';
import { Given } from './script-table';

type GivenFor<Parameters extends readonly unknown[]> = {
  -readonly [Index in keyof Parameters]: Given;
};

/** `caller` is the name of the resource that called. To refuse, throw. */
export type Implementations<Declared extends ClientDeclarations> = {
  [Name in keyof Declared]: (
    caller: string,
    ...args: GivenFor<Declared[Name]['parameters']>
  ) => unknown;
};

function refusal(returns: ClientResultType, error: string): unknown {
  if (returns === 'outcome') return { success: false, error };
  if (returns === 'boolean') return false;
  if (returns === 'string[]') return [];
  return returns === 'number' ? 0 : null;
}

/** None of them throws: a refusal is logged, and the caller gets false, nil, 0 or an empty list. */
export function registerClientExports<Declared extends ClientDeclarations>(
  provider: Provider,
  declarations: Declared,
  implementations: Implementations<Declared>,
): Record<keyof Declared, Callable> {
  const registered: Record<string, Callable> = {};
  for (const [name, { parameters, returns, aliases, standsInFor }] of Object.entries(
    declarations,
  )) {
    const run = (...given: unknown[]) => {
      const caller = GetInvokingResource() ?? GetCurrentResourceName();
      const args = parameters.map((parameter, index) => new Given(given[index], parameter.name));
      try {
        const result = Reflect.apply(implementations[name as keyof Declared], null, [
          caller,
          ...args,
        ]);
        return returns === 'outcome' ? { success: true, data: result } : (result ?? null);
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        console.warn(`${name}, called by ${caller}: ${reason}`.slice(0, 600));
        return refusal(returns, reason);
      }
    };
    for (const alias of [name, ...(aliases ?? [])]) registerExport(alias, run);
    if (standsInFor) provider.answer(standsInFor.resource, standsInFor.name, run);
    registered[name] = run;
  }
  return registered as Record<keyof Declared, Callable>;
}
