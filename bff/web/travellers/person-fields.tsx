import type { ReactNode } from 'react';
import { inWords } from '../format.js';
import { type Option, SelectField, TextField } from '../ui/field.js';
import type { Typed } from './typed.js';

const TITLES: Option[] = [
  ['', 'Choose'],
  ...['mr', 'ms', 'mrs', 'miss', 'dr'].map((title): Option => [title, inWords(title)]),
];
const GENDERS: Option[] = [
  ['', 'Choose'],
  ['f', 'Female'],
  ['m', 'Male'],
];

export function PersonFields({ typed: { field } }: { typed: Typed }): ReactNode {
  return (
    <>
      <div className="fields">
        <TextField
          label="Given name"
          hint="As in the passport. Up to 40 letters for both names."
          {...field('givenName', 'given-name')}
        />
        <TextField
          label="Family name"
          hint="Only one name? Put it here, and FNU as given name."
          {...field('familyName', 'family-name')}
        />
      </div>
      <div className="fields">
        <SelectField label="Title" options={TITLES} {...field('title', 'honorific-prefix')} />
        <SelectField label="Gender" options={GENDERS} {...field('gender', 'sex')} />
        <TextField label="Date of birth" type="date" {...field('bornOn', 'bday')} />
      </div>
    </>
  );
}
