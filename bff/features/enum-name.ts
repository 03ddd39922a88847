/**
 * A protobuf enum value as JSON names it.
 *
 * @example enumName('BOOKING_STATUS', booking.status) // 'CONFIRMED'
 */
export function enumName<Prefix extends string, Value extends string>(
  prefix: Prefix,
  value: Value,
): Exclude<Value extends `${Prefix}_${infer Name}` ? Name : never, 'UNSPECIFIED'> {
  if (!value.startsWith(`${prefix}_`) || value === `${prefix}_UNSPECIFIED`) {
    throw new TypeError(`A message has a ${prefix} that this program does not know.`);
  }
  return value.slice(prefix.length + 1) as never;
}
