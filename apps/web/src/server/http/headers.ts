import type { RequestListener } from 'node:http';
import type { Config } from '../config';

const EVERYWHERE = {
  // What is a page replaces this with a policy of its own.
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  // Play's frame records speech.
  'permissions-policy': 'camera=(), geolocation=(), microphone=(self), payment=(), usb=()',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
};

const OVER_HTTPS = {
  'cross-origin-opener-policy': 'same-origin',
  // Without includeSubDomains: the owner's other sites are not Hotdrop's to decide on.
  'strict-transport-security': 'max-age=31536000',
};

/** Has to hear of each request first, since socket.io answers some without passing them on. */
export function securityHeaders({ publicUrl }: Config): RequestListener {
  const isHttps = publicUrl?.startsWith('https:');
  const headers = Object.entries({ ...EVERYWHERE, ...(isHttps ? OVER_HTTPS : {}) });
  return (_request, response) => {
    for (const [name, value] of headers) response.setHeader(name, value);
  };
}
