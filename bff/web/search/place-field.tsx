import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useCombobox } from 'downshift';
import { type ReactNode, useEffect, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, queryClient } from '../api.js';
import { countryName } from '../format.js';
import { Field } from '../ui/field.js';

type Place = Schemas['Place'];

const TYPING_PAUSE_MS = 120;
const MAX_SUGGESTIONS = 7;
const CHOSEN = /\(([A-Z]{3})\)$/;

const placesQuery = (q: string) =>
  queryOptions({
    queryKey: ['/api/places', q.toLowerCase()],
    queryFn: async () => (await api.get('/api/places', { query: { q } })).places,
    staleTime: Infinity,
  });

/** The code for what was typed, whether or not a suggestion was picked. */
export async function placeCode(typed: string): Promise<string | undefined> {
  const text = typed.trim();
  if (/^[a-z]{3}$/i.test(text)) return text.toUpperCase();
  if (text === '') return undefined;
  return CHOSEN.exec(text)?.[1] ?? (await queryClient.query(placesQuery(text)))[0]?.code;
}

function useSuggestions(text: string): Place[] {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const enabled = settled.length >= 2 && !CHOSEN.test(settled);
  const { data } = useQuery({
    ...placesQuery(settled),
    enabled,
    placeholderData: keepPreviousData,
  });
  return enabled && data ? data.slice(0, MAX_SUGGESTIONS) : [];
}

interface Props {
  label: string;
  name: string;
  value: string;
  onChange: (text: string) => void;
}

type ControlProps = Pick<Props, 'value' | 'onChange'> & {
  control: { id: string };
  labelId: string;
};

function Combobox({ value, onChange, control, labelId }: ControlProps): ReactNode {
  const [isWanted, setWanted] = useState(false);
  const places = useSuggestions(isWanted ? value : '');
  const isOpen = isWanted && places.length > 0;
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox<Place>({
    items: places,
    isOpen,
    inputValue: value,
    selectedItem: null,
    inputId: control.id,
    labelId,
    onStateChange({ type, selectedItem }) {
      const { InputBlur, InputKeyDownEscape, InputKeyDownArrowDown } = useCombobox.stateChangeTypes;
      if (selectedItem) onChange(`${selectedItem.city} (${selectedItem.code})`);
      if (selectedItem || type === InputBlur || type === InputKeyDownEscape) setWanted(false);
      if (type === InputKeyDownArrowDown) setWanted(true);
    },
  });
  const input = getInputProps({
    onChange({ currentTarget }) {
      onChange(currentTarget.value);
      setWanted(true);
    },
    onBlur: () => setWanted(false),
  });
  return (
    <div className="combobox">
      <input {...input} {...control} required maxLength={64} placeholder="City or airport" />
      <ul {...getMenuProps({ 'aria-label': 'Suggestions' })} hidden={!isOpen}>
        {places.map((place, index) => (
          <li
            key={place.type + place.code}
            {...getItemProps({ item: place, index })}
            aria-selected={index === highlightedIndex}
          >
            <span>
              <strong>{place.type === 'city' ? place.city : place.name}</strong>
              <span className="fine">
                {place.type === 'city' ? 'All airports' : place.city}, {countryName(place.country)}
              </span>
            </span>
            <span className="code">{place.code}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function PlaceField({ label, name, ...text }: Props): ReactNode {
  return (
    <Field label={label} name={name}>
      {(control, labelId) => <Combobox control={control} labelId={labelId} {...text} />}
    </Field>
  );
}
