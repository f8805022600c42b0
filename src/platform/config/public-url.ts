import { isIPv6 } from 'node:net';
import { Injectable } from '@nestjs/common';
import { Settings } from './settings.js';

/** Where clients reach this server. Never taken from a request's headers. */
@Injectable()
export class PublicUrl {
  /** The sub-path, such as `/id`, or an empty string. */
  readonly prefix: string;
  private port: number;

  constructor(private readonly settings: Settings) {
    this.prefix = settings.publicUrl?.pathname.replace(/\/$/, '') ?? '';
    this.port = settings.port;
  }

  /** With `PORT=0`, the port is known only once the server listens. */
  listeningOn(port: number): void {
    this.port = port;
  }

  get origin(): string {
    const { publicUrl, host } = this.settings;
    if (publicUrl) return publicUrl.origin;
    const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
    return `http://${isIPv6(name) ? `[${name}]` : name}:${this.port}`;
  }

  /** A route's path as clients must write it. */
  path(route: string): string {
    return this.prefix + route;
  }

  absolute(route = ''): string {
    return this.origin + this.path(route);
  }

  /** The route that one of our own links points to, or null for any other URL. */
  routeOf(href: string): string | null {
    const path = href.startsWith(`${this.origin}/`)
      ? href.slice(this.origin.length)
      : href;
    return path.startsWith(`${this.prefix}/`)
      ? path.slice(this.prefix.length)
      : null;
  }
}
