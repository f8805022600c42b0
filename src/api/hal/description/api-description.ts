import type { Type } from '@nestjs/common';
import { type INestApplication, Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import type {
  ComponentsObject,
  OpenAPIObject,
  OperationObject,
  PathsObject,
  SecurityRequirementObject,
} from '@nestjs/swagger';
import type { Admission } from '../../../auth/admission.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { version } from '../../../platform/config/version.js';
import { responseSchemas } from './components.js';
import { problemResponses } from './error-responses.js';
import { type Handler, handlersOf, operationIdOf } from './handlers.js';
import {
  bodySchemaOf,
  inputsOf,
  parametersOf,
  requestBodyOf,
} from './request.js';
import { responsesOf } from './responses.js';
import { type Route, routesOf, tagsOf } from './route.js';

const INTRODUCTION = `Hallpass's own API. Answers are HAL, with the links and forms that the caller may use, so a client can start at \`/\` and follow them. Failures are RFC 9457 problems.

Log in with \`POST /session\`, and send the \`accessToken\` as a bearer token. A body may also be a URL-encoded form. A request that prefers \`text/html\` gets a page, and a browser that is logged in needs no token.`;

const security: Record<Admission['who'], SecurityRequirementObject[]> = {
  public: [],
  login: [],
  anyone: [{}, { bearer: [] }],
  authenticated: [{ bearer: [] }],
};

/** The OpenAPI document, made from the controllers when it is first asked for. */
@Injectable()
export class ApiDescription {
  private server?: INestApplication;
  private modules: Type[] = [];
  private handlers: Handler[] = [];
  private made?: Promise<OpenAPIObject>;

  constructor(
    private readonly discovery: DiscoveryService,
    private readonly publicUrl: PublicUrl,
  ) {}

  /**
   * `@nestjs/swagger` scans the application object, which cannot be injected. The handlers
   * are read here, so that one without a summary stops start-up.
   */
  install(server: INestApplication, modules: Type[]): void {
    this.modules = modules;
    this.server = server;
    this.handlers = modules
      .flatMap((module) => this.discovery.getControllers({ include: [module] }))
      .flatMap(({ instance }: { instance: object }) => handlersOf(instance));
  }

  document(): Promise<OpenAPIObject> {
    return (this.made ??= this.make());
  }

  private async make(): Promise<OpenAPIObject> {
    if (!this.server) throw new Error('ApiDescription was not installed.');
    // Loaded on demand, since most processes are never asked for the document.
    const { DocumentBuilder, SwaggerModule } = await import('@nestjs/swagger');
    const outline = new DocumentBuilder()
      .setOpenAPIVersion('3.1.0')
      .setTitle('Hallpass')
      .setDescription(INTRODUCTION)
      .setVersion(version)
      .addServer(this.publicUrl.absolute())
      .build();
    const { paths } = SwaggerModule.createDocument(this.server, outline, {
      include: this.modules,
      operationIdFactory: operationIdOf,
    });
    const routes = routesOf(paths, this.handlers);
    return {
      ...outline,
      tags: tagsOf(routes).map((name) => ({ name })),
      paths: pathsOf(routes),
      components: componentsOf(routes),
    };
  }
}

function pathsOf(routes: Route[]): PathsObject {
  const paths: PathsObject = {};
  for (const route of routes) {
    const { path, method } = route;
    paths[path] = { ...paths[path], [method]: operationOf(route) };
  }
  return paths;
}

function operationOf(route: Route): OperationObject {
  const { operationId, tag, summary, description, who } = route;
  return {
    operationId,
    tags: [tag],
    summary,
    description,
    security: security[who],
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: responsesOf(route),
  };
}

function componentsOf(routes: Route[]): ComponentsObject {
  const schemas: ComponentsObject['schemas'] = { ...responseSchemas };
  for (const input of new Set(routes.flatMap(inputsOf))) {
    if (input.name in schemas) {
      throw new Error(`Two schemas are named ${input.name}. Rename one.`);
    }
    schemas[input.name] = bodySchemaOf(input);
  }
  return {
    schemas,
    responses: problemResponses,
    securitySchemes: {
      bearer: {
        type: 'http',
        scheme: 'bearer',
        description:
          "An access token, an API key, an app's key or a shared key.",
      },
    },
  };
}
