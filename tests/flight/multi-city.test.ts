import { describe, expect, test } from 'vitest';
import { criteriaOf, failureFor } from '../../bff/features/flights/search-request.js';
import { FlightServiceDefinition } from '../../proto/gen/jetway/flight/v1/flight.js';
import { cleanCriteria } from '../../services/flight/model/criteria.js';
import { duffel } from '../../services/server.js';
import { testSupplier } from '../slots/test-supplier.js';
import { search, useFlightStack } from './flight-stack.js';

const charter = testSupplier();

const routesOf = ({ slices }) =>
  slices.map(({ segments }) => `${segments[0].origin}-${segments.at(-1).destination}`);

describe('a search with slices', () => {
  const fees = [{ when: { tripType: 'multi_city' as const }, fixed: { USD: '7.00' } }];
  const stack = useFlightStack({ config: { suppliers: [duffel(), charter.supplier], fees } });
  const legs = (...routes: string[]) =>
    routes.map((route, index) => {
      const [origin, destination] = route.split('-');
      return { origin, destination, date: stack.dateIn(100 + 3 * index) };
    });

  test.each([
    [['BOM-DXB', 'DXB-LHR']],
    [['BOM-DXB', 'AUH-BOM']],
    [['BOM-DXB', 'DXB-LHR', 'CDG-JFK', 'JFK-SFO', 'SFO-SIN', 'SIN-BOM']],
  ])('%j is sold whole, by the suppliers that can', async (routes) => {
    charter.reset();
    const slices = legs(...routes);
    const { body } = await search(stack.user, { slices });
    expect(body).toMatchObject({
      warnings: [],
      criteria: { ...slices[0], returnDate: null, slices },
    });
    expect(body.total).toBeGreaterThan(1);
    for (const flight of body.flights) expect(routesOf(flight)).toEqual(routes);
    expect(charter.count('search')).toBe(0);
    expect((await search(stack.user, body.criteria)).body.key).toBe(body.key);

    const fareId = body.flights[0].fares[0].id;
    const { offer, feeRule } = await stack.orders.quoteFare({
      userId: stack.user.id,
      key: body.key,
      fareId,
    });
    expect(feeRule!.fixed!.minorUnits).toBe(700);
    expect(offer!.renewalToken).toMatch(/^v2\./);
    const renewed = await stack.orders.renewOffer({ renewalToken: offer!.renewalToken });
    expect(renewed.offer!.flight).toEqual(offer!.flight);
    const flight = stack.rpcAs('bff', 'flight', FlightServiceDefinition);
    const { searches } = await flight.listRecentSearches({}, stack.user);
    expect(searches[0].criteria!.slices).toEqual(slices);
  });

  test('that make a one-way or return trip is that search', async () => {
    const [out, back] = legs('BOM-DXB', ' dxb -ｂｏｍ');
    for (const [flat, slices] of [
      [out, [out]],
      [{ ...out, returnDate: back.date }, [out, back]],
    ] as const) {
      const usual = (await search(stack.user, flat)).body;
      const searches = await stack.supplierSearches();
      const { body } = await search(stack.user, { slices });
      expect({ ...body, expiresAt: '' }).toEqual({ ...usual, expiresAt: '' });
      expect(body.criteria).not.toHaveProperty('slices');
      expect(await stack.supplierSearches()).toBe(searches);
    }
  });

  test.each<[() => object, string, RegExp]>([
    [() => ({ slices: [] }), 'slices', /at least 1/],
    [() => ({ slices: legs(...Array(7).fill('BOM-DXB')) }), 'slices', /at most 6/],
    [() => ({ slices: legs('BOM-DXB', 'DXB-DXB') }), 'slices[1].destination', /differ/],
    [() => ({ slices: legs('BOM-DXB', 'LHR-JFK').reverse() }), 'slices[1].date', /before/],
    [() => ({ slices: legs('BOM-DXB', 'DXB-LHR', 'QQZ-BOM') }), 'slices[2].origin', /know no/],
    [() => ({ slices: legs('QQZ-DXB', 'DXB-LHR') }), 'slices[0].origin', /know no/],
    [() => ({ slices: legs('BOM-DXB'), origin: 'DEL' }), 'origin', /left out/],
    [() => ({ slices: legs('BOM-DXB'), returnDate: '2028-01-01' }), 'returnDate', /left out/],
    [() => ({ origin: 'BOM', destination: 'DXB' }), 'date', /required/],
  ])('names the field at fault (%#)', async (request, path, message) => {
    const { status, body } = await search(stack.user, request());
    expect(status).toBe(400);
    expect(body.errors).toEqual([{ path, message: expect.stringMatching(message) }]);
  });

  test('is refused by a replica that does not know slices, and may be tried again', () => {
    const body = { ...legs('BOM-DXB')[0], slices: legs('BOM-DXB', 'DXB-LHR') };
    const asItReads = { ...criteriaOf(body), slices: undefined, cabin: 'economy' as const };
    expect(() => {
      try {
        cleanCriteria(asItReads, stack.clock.now(), () => undefined);
      } catch (error) {
        throw failureFor(body, error);
      }
    }).toThrow(expect.objectContaining({ code: 'UNAVAILABLE' }));
  });
});

describe('with no supplier of multi-city trips', () => {
  const stack = useFlightStack({ config: { suppliers: [{ ...duffel(), sellsMultiCity: false }] } });

  test('one is refused, and a refusal by the supplier still names the slice', async () => {
    const out = stack.fresh();
    const refused = await search(stack.user, { slices: [out, stack.fresh({ origin: 'LHR' })] });
    expect(refused.body.errors).toEqual([
      { path: 'slices', message: expect.stringMatching(/not sold here/) },
    ]);
    const unknown = await search(stack.user, { slices: [{ ...out, destination: 'QQZ' }] });
    expect(unknown.body.errors[0].path).toBe('slices[0].destination');
  });
});
