import Type, { type TObject, type TProperties } from 'typebox';

/** Form values are strings, so a number is one made of digits. */
export const digits = Type.String({ pattern: '^\\d{1,15}$' });

export const metadata = Type.Optional(
  Type.Record(Type.String(), Type.String({ maxLength: 500 }), {
    maxProperties: 50,
    propertyNames: { maxLength: 40 },
  }),
);

/** Stripe refuses any parameter that it does not know. */
export function only<Fields extends TProperties>(fields: Fields): TObject<Fields> {
  return Type.Object(fields, { additionalProperties: false });
}
