// Keeps each user's result as JSON in Redis, cheapest first, with its facets already worked out.
import { Redis } from 'ioredis';
import { expressApp } from './express-app.js';

const redis = new Redis(process.env.REDIS_URL);

const SORT_KEYS = {
  price: ({ price }) => price,
  duration: ({ slices }) => slices.reduce((sum, slice) => sum + slice.durationMinutes, 0),
  departure: ({ slices }) => Date.parse(slices[0].segments[0].departsAt),
};

expressApp()
  .set('etag', false)
  .get('/api/flights/details', async ({ query, headers }, response) => {
    const { key, sort = 'price', offset = 0, limit = 20, airlines } = query;
    const { maxStops = Infinity, maxPrice = Infinity } = query;
    const kept = await redis.get(`usual:${headers['x-user-id']}:${key}`);
    if (!kept) return response.sendStatus(404);
    const result = JSON.parse(kept);
    const matching = result.flights
      .filter(
        ({ slices, price, airlineCode }) =>
          slices.every(({ stops }) => stops <= Number(maxStops)) &&
          price <= Number(maxPrice) &&
          (!airlines || airlines.split(',').includes(airlineCode)),
      )
      .map((flight) => ({ flight, rank: SORT_KEYS[sort](flight) }))
      .sort((a, b) => a.rank - b.rank);
    const page = matching.slice(Number(offset), Number(offset) + Number(limit));
    response.json({ ...result, total: matching.length, flights: page.map(({ flight }) => flight) });
  });
