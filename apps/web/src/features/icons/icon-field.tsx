import type { IconDefinition } from '@fortawesome/free-solid-svg-icons';
import { skipToken, useQuery } from '@tanstack/react-query';
import { CircleDot, ImageIcon } from 'lucide-react';
import type { PickerSource } from '../../ui/picker';
import { PickerField } from '../forms/fields';
import { type BoundProps, useField } from '../forms/use-field';
import { iconNamed, loadIcons, searchIcons } from './icons';

const MAX_SHOWN = 150;
const IMAGE_ADDRESS = /^(https|nui):\/\//i;

function Glyph({
  icon: [width, height, , , path],
  isLarge,
}: IconDefinition & { isLarge?: boolean }) {
  return (
    <svg
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      className={`shrink-0 fill-current ${isLarge ? 'h-5 w-6' : 'h-3.5 w-4'}`}
    >
      <path d={String(path)} />
    </svg>
  );
}

function useIcon(name = '') {
  const isImage = IMAGE_ADDRESS.test(name);
  const isWanted = name !== '' && !isImage;
  const { data: icons } = useQuery({
    queryKey: ['icons'],
    queryFn: isWanted ? loadIcons : skipToken,
    staleTime: 'static',
  });
  const icon = icons && iconNamed(icons, name);
  return { icon, isImage, isUnknown: isWanted && icons && !icon };
}

/** One that the game lacks is a dot, here as there. */
export function OptionIcon({ name }: { name?: string }) {
  const { icon, isImage } = useIcon(name);
  if (icon) return <Glyph {...icon} />;
  return isImage ? <ImageIcon /> : <CircleDot />;
}

const ICONS: PickerSource = {
  none: 'None',
  freeText: true,
  columns: 5,
  async find(search) {
    return searchIcons(await loadIcons(), search)
      .slice(0, MAX_SHOWN)
      .map((icon) => ({
        value: `fas fa-${icon.iconName}`,
        label: icon.iconName,
        icon: <Glyph {...icon} isLarge />,
      }));
  },
};

export function IconField(props: BoundProps) {
  const { isUnknown } = useIcon(useField<string>(props).value);
  return (
    <PickerField
      warning={isUnknown ? 'The game has no such icon, and shows a dot.' : undefined}
      {...props}
      source={ICONS}
      show={(name) => (
        <>
          <OptionIcon name={name} />
          <span className="truncate font-mono text-xs">{name}</span>
        </>
      )}
    />
  );
}
