import { useQuery } from '@tanstack/react-query';
import { Layers } from 'lucide-react';
import { Popover } from 'radix-ui';
import { Button } from '../../../ui/button';
import { cn } from '../../../ui/cn';
import { Field } from '../../../ui/field';
import { formatList, formatNumber } from '../../../ui/format';
import { Checkbox, Select } from '../../../ui/inputs';
import { POPOVER_CLASS } from '../../../ui/menu';
import { trpc } from '../../api/client';
import { LAYER_NAMES, LAYERS, type Layer } from '../things';
import { useWorkspace } from '../workspace';
import { LayerIcon } from './layer-icon';

const LEGEND = [
  { text: 'Draft', icon: <LayerIcon layer="npc" stage="draft" /> },
  { text: 'Where the live one is', icon: <LayerIcon layer="npc" isGhost /> },
  { text: 'Deleted once published', icon: <LayerIcon layer="npc" stage="deleting" /> },
];

function LayerChoices() {
  const { address, setAddress, things } = useWorkspace();
  const servers = useQuery(trpc.servers.list.queryOptions()).data?.servers ?? [];
  const { hide } = address;
  const toggle = (layer: Layer, isShown: boolean) =>
    setAddress({ hide: isShown ? hide.filter((each) => each !== layer) : [...hide, layer] });

  return (
    <>
      <div className="p-1">
        {LAYERS.map((layer) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is an input
          <label
            key={layer}
            className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 hover:bg-subtle"
          >
            <Checkbox checked={!hide.includes(layer)} onChange={(on) => toggle(layer, on)} />
            <LayerIcon layer={layer} />
            <span className="flex-1">{LAYER_NAMES[layer].plural}</span>
            <span className="text-muted text-xs tabular-nums">
              {!hide.includes(layer) &&
                formatNumber(things.all.filter(({ kind }) => kind === layer).length)}
            </span>
          </label>
        ))}
      </div>
      <div className="grid gap-2 border-t p-3">
        <Field label="Gang locations, packs and players of">
          {(control) => (
            <Select
              {...control}
              choices={[
                { value: '', label: 'Every server' },
                ...servers.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              value={address.server ?? ''}
              onChange={(server) => setAddress({ server: server || null })}
            />
          )}
        </Field>
        {things.silentServers.length > 0 && (
          <p className="text-warning text-xs">
            No positions came from {formatList(things.silentServers)}.
          </p>
        )}
      </div>
      <ul className="grid gap-1 border-t p-3 text-muted text-xs">
        {LEGEND.map(({ text, icon }) => (
          <li key={text} className="flex items-center gap-2">
            {icon}
            {text}
          </li>
        ))}
      </ul>
    </>
  );
}

export function LayersMenu() {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button icon={Layers} size="large" className="pointer-events-auto px-3 shadow-md">
          <span className="max-sm:sr-only">Layers</span>
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Layers"
          align="end"
          sideOffset={4}
          className={cn(POPOVER_CLASS, 'w-60')}
        >
          <LayerChoices />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
