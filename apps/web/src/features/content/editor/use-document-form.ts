import {
  type JsonObject,
  jsonEquals,
  type Kind,
  keySchema,
  parseDocument,
} from '@hotdrop/core/content';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useWatch } from 'react-hook-form';
import * as z from 'zod';
import type { NewerVersion } from '../../../server/api';
import { api } from '../../api/client';
import { errorData } from '../../api/errors';
import { type FormSchema, useSchemaForm } from '../../forms/form';
import type { Collection, Seed, StoredDocument } from '../collection';

export type EditorProps = {
  collection: Collection;
  seed: Seed;
  /** The stored document as it is now. A new one has none. */
  document?: StoredDocument;
  /** Someone has deleted it since it was opened. */
  isGone?: boolean;
};

/** The form holds the key beside the document's fields, as the server's messages do. */
type Values = JsonObject & { key: string };

/** The version that the edits started from. It is null until the first save. */
type Base = { version: number | null; data: JsonObject };

export type Conflict = { base: JsonObject; mine: JsonObject; newer: NewerVersion };

function formSchemaOf({ kind, check }: Collection): FormSchema<Values> {
  const schema = z.intersection(z.object({ key: keySchema }), kind.schema) as FormSchema<Values>;
  if (!check) return schema;
  return schema.superRefine(async ({ key, ...data }, context) => {
    for (const { path, message } of await check(key, data)) {
      context.addIssue({ code: 'custom', path: path.split('.'), message });
    }
  });
}

/** Data that was stored before a field existed lacks it, and forms rely on every default. */
export function withDefaults(kind: Kind, data: JsonObject): JsonObject {
  const parsed = parseDocument(kind, data);
  return parsed.ok ? parsed.data : data;
}

export function useDocumentForm({ collection, seed, document }: EditorProps) {
  const { kind } = collection;
  const schema = useMemo(() => formSchemaOf(collection), [collection]);
  const [base, setBase] = useState<Base>(() => ({
    version: document?.version ?? null,
    data: withDefaults(kind, seed.data),
  }));
  const form = useSchemaForm(schema, { ...base.data, key: seed.key });
  const [conflict, setConflict] = useState<Conflict>();
  const { key, ...data }: JsonObject = useWatch({ control: form.control });
  const isDirty = key !== seed.key || !jsonEquals(data, base.data);
  const isBehind = document !== undefined && document.version > (base.version ?? 0);

  function fill(next: JsonObject) {
    form.reset({ ...withDefaults(kind, next), key: form.getValues('key') });
  }

  function rebase(onto: Base, edited = onto.data) {
    setBase({ ...onto, data: withDefaults(kind, onto.data) });
    setConflict(undefined);
    fill(edited);
  }

  // Someone else's save shows at once, but never over anything typed here.
  const follow = useEffectEvent(rebase);
  useEffect(() => {
    if (isBehind && !isDirty) follow(document);
  }, [isBehind, isDirty, document]);

  /** Gives undefined when the save was stale, and `conflict` then says how. */
  async function save({ key: savedKey, ...mine }: Values, publish: boolean) {
    const submitted = structuredClone(form.getValues());
    const request = { kind: kind.name, key: savedKey, version: base.version, data: mine, publish };
    try {
      const saved = await api.content.save.mutate(request);
      // Whatever was typed while the request was out stays in the form, as unsaved.
      if (jsonEquals(form.getValues(), submitted)) rebase(saved);
      else setBase(saved);
      return saved;
    } catch (error) {
      const newer = errorData(error)?.details.newer;
      if (!newer) throw error;
      setConflict({ base: base.data, mine, newer });
      return undefined;
    }
  }

  const dismissConflict = () => setConflict(undefined);
  return { form, data, isDirty, isBehind, conflict, fill, rebase, save, dismissConflict };
}
