import type { IconDefinition } from '@fortawesome/free-solid-svg-icons';
import { skipToken, useQuery } from '@tanstack/react-query';
import { MousePointerClick } from 'lucide-react';
import { matchingOptions, type PickerSource } from '../../ui/picker';
import { PickerField } from '../forms/fields';
import type { BoundProps } from '../forms/use-field';

let loading: Promise<Map<string, IconDefinition>> | undefined;

/** By class, older names too. The set is large, so it loads when an icon is first shown. */
function loadIcons() {
  loading ??= import('@fortawesome/free-solid-svg-icons').then(({ fas }) => {
    const classesOf = ({ iconName, icon }: IconDefinition) => [
      iconName,
      ...icon[2].filter((alias) => typeof alias === 'string'),
    ];
    return new Map(
      Object.values(fas).flatMap((icon) =>
        classesOf(icon).map((name) => [`fa-${name}`, icon] as const),
      ),
    );
  });
  return loading;
}

function Glyph({ icon: [width, height, , , path] }: IconDefinition) {
  return (
    <svg
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      className="h-3.5 w-4 shrink-0 fill-current"
    >
      <path d={String(path)} />
    </svg>
  );
}

/** `name` is a list of classes. One that is not a free solid icon shows as the plain one. */
export function OptionIcon({ name }: { name?: string }) {
  const { data: icons } = useQuery({
    queryKey: ['icons'],
    queryFn: name ? loadIcons : skipToken,
    staleTime: 'static',
  });
  const icon = name
    ?.split(' ')
    .map((each) => icons?.get(each))
    .find(Boolean);
  return icon ? <Glyph {...icon} /> : <MousePointerClick />;
}

const ICONS: PickerSource = {
  none: 'None',
  freeText: true,
  async find(search) {
    const options = [...(await loadIcons())].map(([name, icon]) => ({
      value: `fas ${name}`,
      label: name.slice('fa-'.length),
      icon: <Glyph {...icon} />,
    }));
    // The shortest match is the closest: "car" comes before "address-card".
    if (search) options.sort((a, b) => a.label.length - b.label.length);
    return matchingOptions(options, search);
  },
};

export function IconField(props: BoundProps) {
  return (
    <PickerField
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
