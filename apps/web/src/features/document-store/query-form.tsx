import { Play } from 'lucide-react';
import { type KeyboardEvent, type SyntheticEvent, useState } from 'react';
import { Button } from '../../ui/button';
import { Kbd } from '../../ui/code';
import { Field, FieldRow } from '../../ui/field';
import { Textarea } from '../../ui/inputs';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs';
import { queryClient, trpc } from '../api/client';
import { fitsInAddress, NO_TEXTS, type QueryTexts, useStoreAddress } from './address';

const BOXES = {
  query: { label: 'Query', example: '{ "job": "police", "cash": { "$gt": 500 } }' },
  sort: { label: 'Sort', example: '{ "cash": -1 }' },
  projection: { label: 'Projection', example: '{ "name": 1, "cash": 1 }' },
  pipeline: {
    label: 'Stages',
    example: '[{ "$group": { "_id": "$job", "count": { "$sum": 1 } } }]',
  },
};

const modeOf = ({ pipeline }: QueryTexts) => (pipeline ? 'pipeline' : 'find');

export function QueryForm() {
  const [{ query, sort, projection, pipeline }, setAddress] = useStoreAddress();
  const applied = { query, sort, projection, pipeline };
  const [texts, setTexts] = useState(applied);
  const [mode, setMode] = useState<string>(modeOf(applied));

  // Back and Forward change the address under the form.
  const [followed, setFollowed] = useState(JSON.stringify(applied));
  if (followed !== JSON.stringify(applied)) {
    setFollowed(JSON.stringify(applied));
    setTexts(applied);
    setMode(modeOf(applied));
  }

  const wanted =
    mode === 'find' ? { ...texts, pipeline: '' } : { ...NO_TEXTS, pipeline: texts.pipeline };
  const fits = fitsInAddress(wanted);

  async function run(event: SyntheticEvent) {
    event.preventDefault();
    if (!fits) return;
    if (JSON.stringify(wanted) === followed) {
      void queryClient.invalidateQueries(trpc.documentStore.pathFilter());
    }
    await setAddress({ ...wanted, page: null, document: null });
  }

  function runOnShortcut(event: KeyboardEvent) {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void run(event);
  }

  const box = (name: keyof QueryTexts) => (
    <Field label={BOXES[name].label}>
      {(control) => (
        <Textarea
          {...control}
          className="min-h-8 font-mono text-xs"
          spellCheck={false}
          placeholder={BOXES[name].example}
          value={texts[name]}
          onChange={({ target }) => setTexts({ ...texts, [name]: target.value })}
          onKeyDown={runOnShortcut}
        />
      )}
    </Field>
  );

  return (
    <Card>
      <form onSubmit={run}>
        <Tabs value={mode} onValueChange={setMode}>
          <TabList className="px-4">
            <Tab value="find">Find</Tab>
            <Tab value="pipeline">Pipeline</Tab>
          </TabList>
          <TabPanel value="find" className="grid gap-4 p-4">
            {box('query')}
            <FieldRow>
              {box('sort')}
              {box('projection')}
            </FieldRow>
          </TabPanel>
          <TabPanel value="pipeline" className="p-4">
            {box('pipeline')}
          </TabPanel>
        </Tabs>
        <div className="grid gap-3 px-4 pb-4">
          {!fits && (
            <Notice tone="danger">This is too long to keep in the address. Shorten it.</Notice>
          )}
          <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
            <Button type="submit" variant="primary" icon={Play} disabled={!fits}>
              Run
            </Button>
            <p className="text-muted text-xs">
              Write JSON, with MongoDB's operators. <Kbd>Ctrl Enter</Kbd> runs it.
            </p>
          </div>
        </div>
      </form>
    </Card>
  );
}
