import { isJsonObject, type Json, type JsonObject } from '../content/json';

export type Scalar = string | number | boolean;

/** Something that every match of a query must meet. */
export type Condition = { path: string; operator: string; operand: Json };

export const isScalar = (value: unknown): value is Scalar =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

/** The fields at a query's top level and under its `$and`, each with what it is compared to. */
export function clausesOf(query: JsonObject): Array<[path: string, test: Json]> {
  return Object.entries(query).flatMap(([path, test = null]): Array<[string, Json]> => {
    if (!path.startsWith('$')) return [[path, test]];
    const isAnd = path === '$and' && Array.isArray(test);
    return isAnd ? test.filter(isJsonObject).flatMap(clausesOf) : [];
  });
}

export function conditionsOf(query: JsonObject): Condition[] {
  return clausesOf(query).flatMap(([path, test]) => {
    const fields = isJsonObject(test) ? Object.entries(test) : [];
    const operators = fields.filter(([name]) => name.startsWith('$'));
    if (operators.length === 0) return [{ path, operator: '$eq', operand: test }];
    return operators.map(([operator, operand = null]) => ({ path, operator, operand }));
  });
}
