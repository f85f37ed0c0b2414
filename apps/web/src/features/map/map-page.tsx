'use client';

import { parsePlaces } from '@hotdrop/core/world';
import { useQuery } from '@tanstack/react-query';
import { ImageIcon, Rocket } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { Button, buttonClass } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Page } from '../../ui/page';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { isDraft } from '../content/status-badge';
import { useForbiddenOn } from '../session/member';
import { PlacePackDialog } from '../spawning/place-pack-dialog';
import { BaseMap } from './base/base-map';
import { Drawing } from './editing/drawing';
import { Hint } from './editing/hint';
import { NameDialog } from './editing/name-dialog';
import { Selection } from './editing/selection';
import { ThingsLayer } from './layers/things-layer';
import { MapEditor } from './map-editor';
import { BackgroundDialog } from './panels/background-dialog';
import { LayersMenu } from './panels/layers-menu';
import { MapSearch } from './panels/map-search';
import { PinCard } from './panels/pin-card';
import { ThingCard } from './panels/thing-card';
import { Tools } from './panels/tools';
import { Readout, ZoomButtons } from './panels/view-controls';
import { isPlaced } from './things';
import { isForOthers } from './use-map-keys';
import { ViewSync } from './view-sync';
import { refuse, useWorkspace, useWorkspaceState, WorkspaceContext } from './workspace';

function usePastedPlaces() {
  const { takePlaces } = useWorkspace();
  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    if (isForOthers(event)) return;
    const places = parsePlaces(event.clipboardData?.getData('text') ?? '');
    if (places.length > 0) takePlaces(places);
    else refuse('That is not a position, or a list of them');
  });
  useEffect(() => {
    window.addEventListener('paste', onPaste);
    return () => window.removeEventListener('paste', onPaste);
  }, []);
}

function Actions() {
  const { placements } = useWorkspace().things;
  const { data: background } = useQuery(trpc.map.background.queryOptions());
  const [dialog, openDialog] = useDialog();
  const drafts = placements.data?.filter(({ status }) => isDraft(status)).length ?? 0;
  const changeBackground = () =>
    background && openDialog((close) => <BackgroundDialog current={background} onClose={close} />);

  return (
    <>
      <Button
        icon={ImageIcon}
        forbidden={useForbiddenOn('everywhere', 'servers.manage')}
        onClick={changeBackground}
      >
        <span className="max-sm:sr-only">Background</span>
      </Button>
      {drafts > 0 && (
        <Link href="/publish" className={buttonClass({ variant: 'primary' })}>
          <Rocket />
          <span className="max-sm:sr-only">Review {formatCount(drafts, 'draft')}</span>
        </Link>
      )}
      {dialog}
    </>
  );
}

function Overlays() {
  const { address, things, selected, tool, cannotEdit } = useWorkspace();
  const { error, refetch } = things.placements;
  const isShown = selected && !address.hide.includes(selected.kind);
  const isMovable =
    isShown && isPlaced(selected) && !cannotEdit(selected.kind) && selected.status !== 'deleting';
  usePastedPlaces();

  return (
    <>
      <ViewSync />
      <ThingsLayer />
      <ZoomButtons />
      <Readout />
      {isMovable && <Selection key={selected.id} thing={selected} />}
      {tool && <Drawing key={tool} tool={tool} />}
      {error && !tool && (
        <Hint problem={`The placements did not load. ${error.message}`}>
          <Button size="small" onClick={() => refetch()}>
            Try again
          </Button>
        </Hint>
      )}
      <div className="pointer-events-none absolute inset-x-3 top-3 z-10 flex items-start justify-between gap-2">
        <MapSearch />
        <LayersMenu />
      </div>
      {selected && <ThingCard thing={selected} />}
      {!selected && address.pin && <PinCard pin={address.pin} />}
    </>
  );
}

export function MapPage() {
  const workspace = useWorkspaceState();
  const { address, unnamed, dialog, packSpot, setPackSpot } = workspace;
  return (
    <WorkspaceContext value={workspace}>
      <Page title="Map" actions={<Actions />}>
        <Tools />
        <BaseMap label="Map of the world" start={address.at ?? undefined} className="flex-1">
          <Overlays />
        </BaseMap>
      </Page>
      {unnamed && <NameDialog {...unnamed} />}
      {packSpot && (
        <PlacePackDialog
          spot={packSpot}
          server={address.server}
          onClose={() => setPackSpot(undefined)}
        />
      )}
      {dialog}
      <MapEditor />
    </WorkspaceContext>
  );
}
