import { randomId } from '../runtime/kernel/ids.js';

/** @example vendorId('ord') // 'ord_7G2M0QX4T9D1VHZK5R8WB3NE' */
export function vendorId(prefix: string): string {
  return randomId(prefix).replace('-', '_');
}
