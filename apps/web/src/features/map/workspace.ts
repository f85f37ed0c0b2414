import type { Bounds, PastedPlace } from '@hotdrop/core/world';
import { createContext, use, useState } from 'react';
import { toast } from 'sonner';
import { useDialog } from '../../ui/use-dialog';
import { useWhyForbidden } from '../session/member';
import type { Tool } from './editing/sketch';
import { useEdits } from './editing/use-edits';
import { cornersFrom, extentOf, type Geometry, problemWith } from './geometry';
import type { Layer, PlacedKind } from './things';
import { useMapAddress } from './use-map-address';
import { useThings } from './use-things';

/** What has been placed or drawn, and is waiting for its name. */
export type Unnamed = { kind: PlacedKind; geometry: Geometry };

export function refuse(reason: string): void {
  toast.error(reason, { id: 'map-refusal' });
}

/** The state that the map page's layers, tools and panels share. */
export function useWorkspaceState() {
  const [address, setAddress] = useMapAddress();
  const edits = useEdits();
  const things = useThings({
    hidden: address.hide,
    server: address.server,
    unsaved: edits.unsaved,
  });
  const whyForbidden = useWhyForbidden();
  const cannotEdit = (kind: PlacedKind) => whyForbidden({ kind }, 'content.edit');
  const [tool, setTool] = useState<Tool>();
  const [unnamed, setUnnamed] = useState<Unnamed>();
  /** What the view was last asked to move to. */
  const [goal, show] = useState<Bounds>();
  /** For one that must stay open when what it is about leaves the map. */
  const [dialog, openDialog] = useDialog();
  /** Where a pack is about to be placed. */
  const [packSpot, setPackSpot] = useState<PastedPlace>();

  /** Also turns its layer on. */
  function select(thing: { id: string; kind: Layer } | undefined) {
    const hide = address.hide.filter((layer) => layer !== thing?.kind);
    void setAddress({ selected: thing?.id ?? null, pin: null, hide });
  }

  function dropPin(pin: PastedPlace) {
    const problem = problemWith({ position: pin });
    if (problem) return refuse(problem);
    setTool(undefined);
    void setAddress({ selected: null, pin });
    show(extentOf({ position: pin }));
  }

  /** Asks for its name, or says why it cannot be. */
  function add(kind: PlacedKind, geometry: Geometry): boolean {
    const problem = cannotEdit(kind) ?? problemWith(geometry);
    if (problem) {
      refuse(problem);
      return false;
    }
    setTool(undefined);
    setUnnamed({ kind, geometry });
    return true;
  }

  /** One place gets a pin, and several become a polygon. */
  function takePlaces(places: PastedPlace[]) {
    const [first, second] = places;
    if (!second) return first && dropPin(first);
    const geometry: Geometry = { shape: { type: 'polygon', points: cornersFrom(places) } };
    if (add('zone', geometry)) show(extentOf(geometry));
  }

  return {
    address,
    setAddress,
    things,
    edits,
    cannotEdit,
    selected: things.all.find(({ id }) => id === address.selected),
    select,
    dropPin,
    takePlaces,
    goal,
    show,
    tool,
    setTool,
    unnamed,
    add,
    dialog,
    openDialog,
    packSpot,
    setPackSpot,
    dropUnnamed: () => setUnnamed(undefined),
  };
}

export type Workspace = ReturnType<typeof useWorkspaceState>;

export const WorkspaceContext = createContext<Workspace | null>(null);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace was called outside MapPage');
  return workspace;
}
