import { diffFields, type JsonObject } from '@hotdrop/core/content';
import { CircleCheck } from 'lucide-react';
import { useMemo, useState } from 'react';
import { toast } from 'sonner';
import { useUnsavedChanges } from '../../../ui/leave-guard';
import { EmptyState } from '../../../ui/states';
import { Tab, TabList, TabPanel, Tabs } from '../../../ui/tabs';
import { queryClient, trpc } from '../../api/client';
import { useOpenDocument } from '../../api/presence';
import { EventNotes } from '../../events/event-notes';
import { Form } from '../../forms/form';
import { EditWarnings } from '../../health/publish-warnings';
import { ItemHolders } from '../../recovery/item-holders';
import { ChangesImpact } from '../../recovery/publish-impact';
import { HeldNotice } from '../../review/held-notice';
import { announce } from '../actions/action';
import { PUBLISH } from '../actions/draft-or-publish';
import { Effects, publishing } from '../diff/effects';
import { FieldDiff } from '../diff/field-diff';
import { ConflictDialog } from './conflict-dialog';
import { Editable } from './editable';
import { EditorFooter } from './editor-footer';
import { EditorHeader } from './editor-header';
import { EditorNotice } from './editor-notice';
import { History } from './history';
import { IdentityFields } from './identity-fields';
import { type EditorProps, useDocumentForm, withDefaults } from './use-document-form';
import { useEditorTarget } from './use-editor-target';
import { UsedBy } from './used-by';

export function Editor(props: EditorProps) {
  const { collection, document } = props;
  const editing = useDocumentForm(props);
  const { form, data, isDirty, conflict } = editing;
  const target = useEditorTarget();
  const [tab, setTab] = useState('fields');
  const published = useMemo(
    () => (document?.published ? withDefaults(collection.kind, document.published) : null),
    [collection, document],
  );
  const unpublished = diffFields(published, data);
  const held = (document && collection.heldAs?.(document.key, published ?? document.data)) ?? [];
  const locksOwnFields = collection.locksOwnFields || collection.hasPreview;
  const change = {
    kind: collection.kind.name,
    key: String(form.getValues('key')),
    before: published,
    after: data,
  };
  useUnsavedChanges(isDirty);
  useOpenDocument(document, isDirty);

  async function submit(values: Parameters<typeof editing.save>[0], intent: string | undefined) {
    const saved = await editing.save(values, intent === PUBLISH);
    if (!saved) return;
    announce(saved, 'Draft saved');
    if (document) return;
    const ref = { kind: collection.kind.name, key: values.key };
    await queryClient.prefetchQuery(trpc.content.get.queryOptions(ref));
    target.open({ key: ref.key });
  }

  function restore(earlier: JsonObject) {
    editing.fill(earlier);
    setTab('fields');
    toast('That version is in the form. Save to keep it.');
  }

  return (
    <>
      <EditorHeader {...props} onDiscarded={() => document && editing.rebase(document)} />
      <Form
        form={form}
        onSubmit={submit}
        onInvalid={() => setTab('fields')}
        className="flex min-h-0 flex-1 flex-col"
      >
        <Tabs value={tab} onValueChange={setTab} className="flex-1">
          <TabList>
            <Tab value="fields">Fields</Tab>
            <Tab value="changes" count={(published && unpublished.length) || undefined}>
              Changes
            </Tab>
            {collection.tabs?.map(({ label }) => (
              <Tab key={label} value={label}>
                {label}
              </Tab>
            ))}
            {document && <Tab value="history">History</Tab>}
            {document && <Tab value="usedBy">Used by</Tab>}
            {held.length > 0 && <Tab value="holders">Holders</Tab>}
          </TabList>
          <TabPanel value="fields" forceMount>
            <EditorNotice
              {...props}
              isBehind={editing.isBehind && isDirty && !form.formState.isSubmitting}
            />
            {document && <HeldNotice document={document} />}
            {document && (
              <div className="grid gap-2 px-5 pt-5 empty:hidden">
                <EventNotes document={document} />
              </div>
            )}
            <Editable>
              <IdentityFields
                keyHelp={collection.keyHelp}
                isNew={!document}
                suggestsKey={props.seed.key === ''}
              />
              {!locksOwnFields && <collection.Form />}
            </Editable>
            {locksOwnFields && <collection.Form />}
          </TabPanel>
          <TabPanel value="changes" className="p-5">
            {unpublished.length > 0 ? (
              <>
                <Effects document={change} comparison={publishing([change])} />
                <FieldDiff kind={collection.kind.name} changes={unpublished} data={data} />
              </>
            ) : (
              <EmptyState icon={CircleCheck} title="The same as what is published" />
            )}
          </TabPanel>
          {collection.tabs?.map(({ label, Panel }) => (
            <TabPanel key={label} value={label}>
              <Panel />
            </TabPanel>
          ))}
          {document && (
            <>
              <TabPanel value="history">
                <History document={document} onRestore={restore} />
              </TabPanel>
              <TabPanel value="usedBy">
                <UsedBy document={document} />
              </TabPanel>
              <TabPanel value="holders" className="divide-y">
                {held.map((item) => (
                  <ItemHolders key={item} item={item} isNamed={held.length > 1} />
                ))}
              </TabPanel>
            </>
          )}
        </Tabs>
        <EditorFooter {...props} isDirty={isDirty}>
          <ChangesImpact changes={[change]} />
          <EditWarnings
            change={{ kind: change.kind, key: change.key, data }}
            isChanged={unpublished.length > 0}
          />
        </EditorFooter>
      </Form>
      {conflict && (
        <ConflictDialog
          kind={collection.kind}
          conflict={conflict}
          onResolve={editing.rebase}
          onClose={editing.dismissConflict}
        />
      )}
    </>
  );
}
