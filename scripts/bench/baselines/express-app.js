import express from 'express';
import { pinoHttp } from 'pino-http';

/** An Express app that logs one short line a request, and tells the benchmark its port. */
export function expressApp() {
  const app = express().disable('x-powered-by');
  const serializers = {
    req: ({ id, method, url }) => ({ id, method, url }),
    res: ({ statusCode }) => ({ statusCode }),
  };
  app.use(pinoHttp({ serializers }));
  const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  server.keepAliveTimeout = 0;
  return app;
}
