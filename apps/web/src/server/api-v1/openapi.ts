import * as z from 'zod';
import { errorSchema } from './errors';
import { API_PATH, type Operation } from './operation';
import { OPERATIONS } from './operations';
import { REQUESTS_PER_MINUTE } from './rate-limit';

const ERROR_CONTENT = { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } };

function jsonSchemaOf(schema: z.ZodType, io: 'input' | 'output') {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, {
    io,
    // Answers may gain fields, which a generated client must not take for an error.
    override({ jsonSchema }) {
      if (io === 'output' && jsonSchema.additionalProperties === false) {
        delete jsonSchema.additionalProperties;
      }
    },
  });
  return described;
}

function contentOf(schema: z.ZodType, io: 'input' | 'output') {
  return { 'application/json': { schema: jsonSchemaOf(schema, io) } };
}

function parametersOf({ input }: Operation) {
  return (['path', 'query', 'header'] as const).flatMap((place) => {
    const { properties = {}, required = [] } = jsonSchemaOf(input[place] ?? z.object(), 'input');
    return Object.entries(properties).map(([name, schema]) => ({
      name,
      in: place,
      required: required.includes(name),
      schema,
    }));
  });
}

function responsesOf({ result, mayWait }: Operation) {
  const content = contentOf(result, 'output');
  const waiting = {
    description: 'It waits for a member of the team to approve it.',
    headers: { Location: { description: 'What to poll.', schema: { type: 'string' } } },
    content,
  };
  return {
    200: { description: 'The result.', content },
    ...(mayWait && { 202: waiting }),
    429: { $ref: '#/components/responses/RateLimited' },
    default: { $ref: '#/components/responses/Error' },
  };
}

function describe(operation: Operation, tag: string) {
  const { id, summary, description = '', needs, input } = operation;
  const permissions = needs.map((permission) => `\`${permission}\``).join(' or ');
  return {
    operationId: id,
    tags: [tag],
    summary,
    description: `${description}\n\nThe key needs ${permissions}.`.trim(),
    parameters: parametersOf(operation),
    requestBody: input.body && { required: true, content: contentOf(input.body, 'input') },
    responses: responsesOf(operation),
  };
}

export function openApiDocument() {
  const paths: Record<string, object> = {};
  for (const [tag, operations] of Object.entries(OPERATIONS)) {
    for (const each of operations) {
      paths[each.path] = { ...paths[each.path], [each.method.toLowerCase()]: describe(each, tag) };
    }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Hotdrop',
      version: '1',
      description: 'For web shops and bots. Keys are made on the Automation page.',
    },
    servers: [{ url: API_PATH }],
    security: [{ apiKey: [] }],
    tags: Object.keys(OPERATIONS).map((name) => ({ name })),
    paths,
    components: {
      securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } },
      schemas: { Error: jsonSchemaOf(errorSchema, 'output') },
      responses: {
        Error: { description: 'It was refused, or it failed.', content: ERROR_CONTENT },
        RateLimited: {
          description: `The key has made its ${REQUESTS_PER_MINUTE} requests of this minute.`,
          headers: { 'Retry-After': { description: 'In seconds.', schema: { type: 'integer' } } },
          content: ERROR_CONTENT,
        },
      },
    },
  };
}
