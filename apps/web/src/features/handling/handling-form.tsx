'use client';

import { getKeywords, propertySearch, typeOfProperty } from '@hotdrop/core/handling';
import { SearchX } from 'lucide-react';
import { useState } from 'react';
import { get, useFormState } from 'react-hook-form';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { formatCount } from '../../ui/format';
import { SearchInput } from '../../ui/search-input';
import { EmptyState } from '../../ui/states';
import { Editable } from '../content/editor/editable';
import { TextField } from '../forms/fields';
import { keepEnterFromSaving } from '../forms/form';
import { FileMark } from './file-mark';
import { PropertyField } from './property-field';
import { type Property, type Section, sectionsFor } from './sections';
import { AddSubHandling, SubHandlingButtons } from './sub-handling';
import { Summary } from './summary';
import { useHandling } from './use-handling';

const KEYWORDS = Object.keys(getKeywords());

function PropertySearch({ value, onChange }: { value: string; onChange(value: string): void }) {
  return (
    <search className="grid grid-cols-1 gap-2" onKeyDown={keepEnterFromSaving}>
      <SearchInput label="Find a property" value={value} onChange={onChange} />
      <div className="flex flex-wrap gap-1">
        {KEYWORDS.map((keyword) => (
          <Button
            key={keyword}
            size="small"
            variant={value === keyword ? 'primary' : 'ghost'}
            aria-pressed={value === keyword}
            onClick={() => onChange(value === keyword ? '' : keyword)}
          >
            {keyword}
          </Button>
        ))}
      </div>
    </search>
  );
}

function PropertySection({ section, startsOpen }: { section: Section; startsOpen: boolean }) {
  const [open] = useState(startsOpen);
  const { title, properties, isSubHandling } = section;
  const stated = properties.filter(({ value }) => value !== undefined).length;
  return (
    <FormSection title={title} summary={formatCount(stated, 'value')} open={open}>
      <Editable className="grid min-w-0 grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-4">
        {properties.map((property) => (
          <div
            key={property.name}
            className={typeOfProperty(property.name) === 'flags' ? 'col-span-full' : undefined}
          >
            <PropertyField {...property} />
          </div>
        ))}
        {isSubHandling && <SubHandlingButtons section={title} />}
      </Editable>
    </FormSection>
  );
}

export function HandlingForm() {
  const handling = useHandling();
  const { errors } = useFormState();
  const [search, setSearch] = useState('');
  const isSearching = search.trim() !== '';
  const matches = propertySearch(search);
  // A search never hides why a save fails.
  const isShown = ({ name, path }: Property) => matches(name) || get(errors, path);
  const sections = sectionsFor(handling)
    .map((section) => ({ ...section, properties: section.properties.filter(isShown) }))
    .filter(({ properties }) => !isSearching || properties.length > 0);

  return (
    <>
      <FormBody>
        <Editable>
          <FieldRow>
            <TextField name="dlc" />
          </FieldRow>
        </Editable>
        <Summary handling={handling} />
        <p className="text-muted text-xs">
          An empty field keeps the game's own value. <FileMark /> marks those that take effect only
          from an exported handling.meta.
        </p>
        <PropertySearch value={search} onChange={setSearch} />
      </FormBody>
      {sections.map((section, index) => (
        <PropertySection
          key={`${section.title}/${isSearching}`}
          section={section}
          startsOpen={isSearching || index < 2 || section.properties.length === 0}
        />
      ))}
      {sections.length === 0 && (
        <EmptyState icon={SearchX} title="No property matches">
          Try part of a name, such as "driveforce", or one of the keywords.
        </EmptyState>
      )}
      {!isSearching && <AddSubHandling />}
    </>
  );
}
