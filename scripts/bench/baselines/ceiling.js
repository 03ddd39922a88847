// The most that Fastify can do here: no checks, no log, and bytes that are ready.
import Fastify from 'fastify';

const body = Buffer.alloc(Number(process.env.REPLY_BYTES), ' ');
const app = Fastify();
app.get('/api/flights/details', (_request, reply) => {
  reply.type('application/json; charset=utf-8').send(body);
});
await app.listen({ host: '127.0.0.1', port: 0 });
process.send(app.server.address().port);
