import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useCombobox } from 'downshift';
import { type ReactNode, use, useEffect, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, queryClient } from '../api.js';
import { countryName } from '../format.js';
import { Field } from '../ui/field.js';
import { FieldErrorsContext } from '../ui/form.js';

type Place = Schemas['Place'];

const TYPING_PAUSE_MS = 120;
const MAX_SUGGESTIONS = 7;
const CHOOSE = 'Choose the place that you mean.';
const NO_SUCH_PLACE = 'We do not know this place. Try a city, or an airport’s code.';

/** The code for each text that a picked suggestion has put into a field. */
const picked = new Map<string, string>();

const placesQuery = (q: string) =>
  queryOptions({
    queryKey: ['/api/places', q],
    queryFn: () => api.get('/api/places', { query: { q } }),
    // A supplier's suggestion may come too late for one answer, and be in the next.
    staleTime: ({ state }) => (state.data?.certain ? Infinity : 0),
  });

/** The code for what was typed, or the field's error. It never guesses. */
export async function resolvePlace(typed: string): Promise<{ code?: string; problem?: string }> {
  const text = typed.trim();
  if (picked.has(text)) return { code: picked.get(text) };
  const { places, certain } = await queryClient.query(placesQuery(text));
  if (places[0]) return certain ? { code: places[0].code } : { problem: CHOOSE };
  // A supplier may sell flights to a code that nobody lists.
  return /^[a-z]{3}$/i.test(text) ? { code: text.toUpperCase() } : { problem: NO_SUCH_PLACE };
}

function useSuggestions(text: string): Place[] {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  const enabled = settled !== '' && !picked.has(settled);
  const { data } = useQuery({
    ...placesQuery(settled),
    enabled,
    placeholderData: keepPreviousData,
  });
  return enabled && data ? data.places.slice(0, MAX_SUGGESTIONS) : [];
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
  /** The form was sent with a text that may mean several places. */
  mustChoose: boolean;
};

function Combobox({ value, onChange, control, labelId, mustChoose }: ControlProps): ReactNode {
  // While it is ready, the list opens as soon as the form asks for a choice.
  const [list, setList] = useState<'closed' | 'ready' | 'open'>('closed');
  const isWanted = list === 'open' || (list === 'ready' && mustChoose);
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
      if (selectedItem) {
        const text = `${selectedItem.city} (${selectedItem.code})`;
        picked.set(text, selectedItem.code);
        onChange(text);
      }
      if (selectedItem || type === InputBlur || type === InputKeyDownEscape) setList('closed');
      if (type === InputKeyDownArrowDown) setList('open');
    },
  });
  const input = getInputProps({
    onChange({ currentTarget }) {
      onChange(currentTarget.value);
      setList('open');
    },
    onFocus: () => setList('ready'),
    onBlur: () => setList('closed'),
    onKeyDown({ key, nativeEvent }) {
      if (key !== 'Enter' || (isOpen && highlightedIndex >= 0)) return;
      // With no suggestion marked, Enter sends the form.
      Object.assign(nativeEvent, { preventDownshiftDefault: true });
      setList('ready');
    },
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
                {place.type === 'city' ? 'All airports' : place.city},{' '}
                {place.state && `${place.state}, `}
                {countryName(place.country)}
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
  // The form sees only typing, so it does not know that a pick has answered the error.
  const error = use(FieldErrorsContext)[name];
  const standing = error === CHOOSE && picked.has(text.value) ? undefined : error;
  return (
    <FieldErrorsContext value={{ [name]: standing }}>
      <Field label={label} name={name}>
        {(control, labelId) => (
          <Combobox
            control={control}
            labelId={labelId}
            mustChoose={standing === CHOOSE}
            {...text}
          />
        )}
      </Field>
    </FieldErrorsContext>
  );
}
