import { expect, test } from 'vitest';
import { droppedRoutes, matchSlices, routeOf } from './schedule.js';

const CITIES = { LHR: 'London', LGW: 'London' };

const trip = (routes: string) =>
  routes.split(' ').map((route, index) => {
    const [origin, destination] = route
      .split('-')
      .map((code) => ({ code, name: code, city: CITIES[code] }));
    const at = `2027-03-1${index}T10:00:00+00:00`;
    return { segments: [{ flightNo: 'ZZ1', origin, destination, departsAt: at, arrivesAt: at }] };
  });

test.each([
  ['BOM-DXB', 'BOM to DXB'],
  ['BOM-DXB DXB-BOM', 'BOM to DXB and back'],
  ['LHR-DXB DXB-LGW', 'LHR to DXB and back'],
  ['BOM-DXB DXB-LHR', 'BOM to DXB to LHR'],
  ['BOM-DXB AUH-BOM', 'BOM to DXB, AUH to BOM'],
  ['BOM-DXB DXB-BOM BOM-DXB', 'BOM to DXB to BOM to DXB'],
])('%s is called %s', (routes, name) => {
  expect(routeOf(trip(routes))).toBe(name);
});

test('a dropped leg is found on a trip that flies its route twice', () => {
  const booked = trip('BOM-DXB DXB-BOM BOM-DXB');
  expect(matchSlices(booked, booked.slice(1))).toEqual([undefined, booked[1], booked[2]]);
  expect(droppedRoutes(booked, booked.slice(0, 2))).toEqual(['BOM to DXB']);
});
