import type { INestApplication } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '../config/settings.js';

type Options = Parameters<INestApplication['useSecurityHeaders']>[0];

/** A page may load our own files and nothing else, and nobody may frame it. */
export function securityHeaders({ publicUrl }: Settings): Options {
  const self = ["'self'"];
  const none = ["'none'"];
  return {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        styleSrc: self,
        imgSrc: self,
        formAction: self,
        frameAncestors: none,
        baseUri: none,
      },
    },
    // Under no-referrer, browsers send "Origin: null" with our own forms.
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: publicUrl?.protocol === 'https:' && {
      includeSubDomains: false,
    },
    xFrameOptions: { action: 'deny' },
    xDnsPrefetchControl: false,
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  };
}

/**
 * Lets a popup keep `window.opener` on these routes. One response with a
 * Cross-Origin-Opener-Policy, even a redirect, cuts it off from its app for good.
 */
export function allowPopups(fastify: FastifyInstance, routes: RegExp): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    if (routes.test(request.url))
      reply.raw.removeHeader('cross-origin-opener-policy');
    done();
  });
}
