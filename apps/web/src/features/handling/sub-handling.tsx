import {
  CAR_CLASS,
  type Handling,
  handlingKind,
  isElementName,
  typeOfProperty,
} from '@hotdrop/core/handling';
import { Trash2 } from 'lucide-react';
import { toast } from 'sonner';
import { Button } from '../../ui/button';
import { matchingOptions, PickerButton, type PickerSource } from '../../ui/picker';
import { Editable } from '../content/editor/editable';
import { someDocuments } from '../content/search-documents';
import { useField } from '../forms/use-field';

const CLASSES = [
  CAR_CLASS,
  'CBikeHandlingData',
  'CBoatHandlingData',
  'CFlyingHandlingData',
  'CSeaPlaneHandlingData',
  'CSpecialFlightHandlingData',
  'CSubmarineHandlingData',
  'CTrailerHandlingData',
  'CVehicleWeaponHandlingData',
];

const BLANKS = { float: 0, integer: 0, vector: { x: 0, y: 0, z: 0 }, flags: '0', other: '' };

const optionsOf = (names: string[], search: string) =>
  matchingOptions(
    [...new Set(names)].sort().map((name) => ({ value: name, label: name })),
    search,
  );

function useSubHandling() {
  const { value = {}, set } = useField<Handling['subHandling']>({ name: 'subHandling' });
  return { sections: value, set };
}

export function AddSubHandling() {
  const { sections, set } = useSubHandling();
  const absent = CLASSES.filter((name) => !sections[name]);
  return (
    <Editable className="flex flex-wrap items-center gap-3 border-t px-5 py-3">
      <PickerButton
        size="small"
        source={{ find: (search) => optionsOf(absent, search) }}
        onPick={(name) => set({ ...sections, [name]: {} })}
      >
        Add sub-handling
      </PickerButton>
      <span className="text-muted text-xs">A class that the vehicle lacks needs a file.</span>
    </Editable>
  );
}

export function SubHandlingButtons({ section }: { section: string }) {
  const { sections, set } = useSubHandling();
  const { [section]: own = {}, ...others } = sections;
  const source: PickerSource = {
    freeText: true,
    async find(search) {
      const vehicles = await someDocuments(handlingKind);
      const names = vehicles.flatMap(({ subHandling }) => Object.keys(subHandling[section] ?? {}));
      return optionsOf(
        names.filter((name) => own[name] === undefined),
        search,
      );
    },
  };

  function add(name: string) {
    if (!isElementName(name)) return toast.error('A property is named like fCamberFront.');
    set({ ...sections, [section]: { ...own, [name]: own[name] ?? BLANKS[typeOfProperty(name)] } });
  }

  return (
    <div className="col-span-full flex flex-wrap gap-2">
      <PickerButton size="small" source={source} onPick={add}>
        Add property
      </PickerButton>
      <Button size="small" variant="ghost" icon={Trash2} onClick={() => set(others)}>
        Remove this sub-handling
      </Button>
    </div>
  );
}
