import { expect, test } from 'vitest';
import { parseMysqlUrl } from './mysql-url.js';

test.each([
  [' mysql://me:p%2Fw@db/shop ', { password: 'p/w', port: 3306, database: 'shop', ssl: undefined }],
  ['mariadb://me@[::1]:3307/shop?poolSize=3', { host: '::1', port: 3307, connectionLimit: 3 }],
  ['mysql://me@db/shop', { allowPublicKeyRetrieval: false }],
  ['mysql://me@localhost/shop', { allowPublicKeyRetrieval: true }],
  ['mysql://me@db/shop?ssl=true', { ssl: { rejectUnauthorized: true, verifyIdentity: true } }],
])('%s', (url, options) => {
  expect(parseMysqlUrl(url)).toMatchObject(options);
});

test.each([
  ['postgres://me@db/shop', /must look like/],
  ['mysql://me@db', /must look like/],
  ['mysql://me:100%@db/shop', /must look like/],
  ['mysql://me@db/shop?poolSize=0', /poolSize must be/],
  ['mysql://me@db/shop?ssl=yes', /ssl must be true or false/],
  ['mysql://me@db/shop?serverPublicKey=absent.pem', /cannot read the serverPublicKey file/],
  ['mysql://me@db/shop?sslmode=require', /unknown parameter "sslmode"/],
])('%s is refused', (url, message) => {
  expect(() => parseMysqlUrl(url)).toThrow(message);
});
