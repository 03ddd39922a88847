import Type from 'typebox';
import type { Edge } from '../../edge/edge.js';
import { Input } from '../../edge/schemas.js';

const Place = Type.Object(
  {
    code: Type.String({ examples: ['JFK'] }),
    type: Type.Enum(['airport', 'city']),
    name: Type.String(),
    city: Type.String(),
    country: Type.String({ description: 'ISO 3166-1 alpha-2.' }),
    state: Type.Optional(
      Type.String({ description: 'For airports in the US, Canada and Australia.' }),
    ),
  },
  { title: 'Place' },
);

export function placeRoutes(edge: Edge): void {
  const { flights } = edge.services;

  edge.get('/api/places', {
    config: { access: 'anyone', priority: 'low', cacheControl: 'public, max-age=86400' },
    schema: {
      operationId: 'listPlaces',
      summary: 'Find airports and cities by code or name',
      tags: ['flights'],
      querystring: Input({ q: Type.String({ maxLength: 100 }) }),
      response: {
        200: Type.Object({
          places: Type.Array(Place, { description: 'Best first.' }),
          certain: Type.Boolean({ description: 'The first may be searched without asking.' }),
        }),
      },
    },
    async handler(request, reply) {
      const { places, certain, incomplete } = await flights.listPlaces({ query: request.query.q });
      if (incomplete) reply.header('cache-control', 'no-store');
      return {
        certain,
        places: places.map(({ isCity, ...place }) => ({
          ...place,
          type: isCity ? ('city' as const) : ('airport' as const),
        })),
      };
    },
  });
}
