import type { Point } from './sources.js';

const KM_PER_DEGREE = 111.2;

/** On a flat map, which is close enough within a few hundred kilometres. */
export function kmBetween(a: Point, b: Point): number {
  const east = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(a.latitude - b.latitude, east) * KM_PER_DEGREE;
}

/** Finds the items within some distance of a point, up to 111 km, nearest first. */
export function nearbyAmong<Item extends Point>(items: Item[]): (to: Point, km: number) => Item[] {
  const bands = new Map<number, Item[]>();
  for (const item of items) {
    const band = Math.floor(item.latitude);
    if (!bands.has(band)) bands.set(band, []);
    bands.get(band)?.push(item);
  }
  return (to, km) =>
    [-1, 0, 1]
      .flatMap((step) => {
        const band = bands.get(Math.floor(to.latitude) + step) ?? [];
        return band.filter((item) => kmBetween(to, item) <= km);
      })
      .sort((a, b) => kmBetween(to, a) - kmBetween(to, b));
}
