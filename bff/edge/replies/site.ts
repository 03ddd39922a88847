import { existsSync, readFileSync } from 'node:fs';
import fastifyStatic from '@fastify/static';
import type { FastifyReply } from 'fastify';
import { packagePath } from '../../../services/runtime/kernel/package-path.js';
import type { Edge } from '../edge.js';
import { contentPolicy } from '../security/browser-rules.js';
import { brandPage, brandStyle } from './brand/brand-page.js';
import { addLogo } from './brand/logo.js';
import { shopView } from './brand/shop.js';

/** The addresses that bff/web/app.tsx draws. */
const PAGES = [
  '/',
  '/search',
  '/checkout',
  '/trips',
  '/trips/:id',
  '/trips/:id/receipt',
  '/trips/:id/change',
  '/sign-in',
  '/register',
  '/forgot-password',
  '/reset-password',
  '/verify-email',
  '/account',
  '/account/erased',
  '/review',
  '/review/bookings/:id',
  '/review/bookings/:id/change',
  '/users',
  '/desk',
  '/sales',
  '/confirm-email',
  '/find-trip',
  '/personal-data',
];

const API_PATH = /^\/(api|auth|webhooks|docs)([/?]|$)/;

/** The built site. Its assets are named by their content, so they never go stale. */
export async function addSite(edge: Edge): Promise<void> {
  const root = packagePath('dist/site');
  await edge.register(fastifyStatic, {
    root: `${root}/assets`,
    prefix: '/assets/',
    allowedPath: (path) => /^\/?[\w-]+\.\w+$/.test(path),
    maxAge: '1y',
    immutable: true,
    // Under `npm run dev` there may be no build, and Vite serves the site.
    suppressWarning: true,
  });

  await addLogo(edge);

  const shop = shopView(edge.runtime.choices);
  const file = `${root}/index.html`;
  const html = existsSync(file) ? brandPage(readFileSync(file, 'utf8'), shop) : undefined;
  const remoteImages = shop.brand?.logo?.startsWith('https:');
  const headers = {
    'cache-control': 'no-cache',
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': contentPolicy({ style: brandStyle(shop), remoteImages }),
  };

  function sendPage(reply: FastifyReply): void {
    if (html) reply.headers(headers).send(html);
    else reply.callNotFound();
  }

  for (const page of PAGES) edge.get(page, (_request, reply) => sendPage(reply));
  edge.get('/*', ({ url, headers }, reply) => {
    const isPerson = headers.accept?.includes('text/html') && !API_PATH.test(url);
    if (isPerson) sendPage(reply.code(404));
    else reply.callNotFound();
  });
}
