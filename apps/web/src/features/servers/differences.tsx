import type { Setup } from '@hotdrop/core/protocol';
import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { Checkbox } from '../../ui/inputs';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { useDialog } from '../../ui/use-dialog';
import { useItemNames } from '../items/item-picker';
import { useForbiddenOn } from '../session/member';
import { DifferenceTable } from './difference-table';
import { ResolveDialog, type Side } from './resolve-dialog';
import { type ServerDetails, whyUnreachable } from './server';

type ChoicesProps = { scope?: string; forbidden?: string; onChoose(keep: Side): void };

function Choices({ scope, forbidden, onChoose }: ChoicesProps) {
  return (
    <div className="flex flex-wrap gap-2">
      <Button size="small" forbidden={forbidden} onClick={() => onChoose('server')}>
        Keep server's{scope}
      </Button>
      <Button size="small" forbidden={forbidden} onClick={() => onChoose('catalogue')}>
        Use catalogue's{scope}
      </Button>
    </div>
  );
}

export function Differences({ server, setup }: { server: ServerDetails; setup: Setup }) {
  const { differenceCount } = setup;
  const differences = setup.differences.toSorted((a, b) => a.key.localeCompare(b.key));
  const forbidden = useForbiddenOn({ kind: 'item' }, 'content.publish') ?? whyUnreachable(server);
  const [wanted, setWanted] = useState<string[]>([]);
  const [dialog, openDialog] = useDialog();
  const all = differences.map(({ key }) => key);
  const ticked = all.filter((key) => wanted.includes(key));
  const nameItem = useItemNames(all);

  const resolve = (keys: string[]) => (keep: Side) =>
    openDialog((onClose) => (
      <ResolveDialog server={server} keys={keys} keep={keep} onClose={onClose} />
    ));
  const tick = (key: string, isOn: boolean) =>
    setWanted(isOn ? [...ticked, key] : ticked.filter((each) => each !== key));

  return (
    <Card
      title={
        <>
          Differences from the catalogue
          {differenceCount > 0 && <Badge tone="info">{formatCount(differenceCount, 'item')}</Badge>}
        </>
      }
    >
      {all.length === 0 ? (
        <p className="flex gap-2 px-4 py-3 text-muted">
          <CircleCheck className="mt-0.5 text-success" />
          None. An item that is changed on the server itself shows here.
        </p>
      ) : (
        <>
          <div className="flex flex-wrap items-center gap-x-3 gap-y-2 border-b bg-canvas/50 px-4 py-2">
            <Checkbox
              aria-label="Select all"
              checked={ticked.length === all.length}
              mixed={ticked.length > 0 && ticked.length < all.length}
              onChange={(isOn) => setWanted(isOn ? all : [])}
            />
            <p className="min-w-0 flex-1 basis-56 text-muted">
              The server runs its own values until you choose.
              {differenceCount > all.length &&
                ` These are the first ${formatNumber(all.length)}; the rest follow once they are settled.`}
            </p>
            <Choices
              scope={ticked.length > 0 ? ` for ${ticked.length}` : ' for all'}
              forbidden={forbidden}
              onChoose={resolve(ticked.length > 0 ? ticked : all)}
            />
          </div>
          <LongList rows={differences}>
            {({ key, fields }) => (
              <li key={key} className="grid grid-cols-1 gap-1 px-4 py-3">
                <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
                  <Checkbox
                    aria-label={`Select ${key}`}
                    checked={ticked.includes(key)}
                    onChange={(isOn) => tick(key, isOn)}
                  />
                  <h3 className="flex min-w-0 flex-1 basis-56 items-center gap-2 font-medium">
                    {nameItem(key)}
                    <span className="truncate font-mono font-normal text-muted text-xs">{key}</span>
                  </h3>
                  <Choices forbidden={forbidden} onChoose={resolve([key])} />
                </div>
                <div className="@xl:pl-7">
                  <DifferenceTable fields={fields} />
                </div>
              </li>
            )}
          </LongList>
        </>
      )}
      {dialog}
    </Card>
  );
}
