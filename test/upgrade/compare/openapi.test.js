import { compareOpenApi } from './openapi.js';

const text = () => ({ type: 'string' });
const at = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ 'application/json': { schema } });

/** A small document, with shortcuts to its parts. */
function example() {
  const schemas = {
    ByName: {
      properties: {
        name: { ...text(), maxLength: 20 },
        kind: { type: ['string', 'null'], enum: ['ferry', 'tug'] },
      },
      required: ['name'],
    },
    ByKey: { properties: { key: text() }, required: ['key'] },
    Boat: {
      properties: {
        id: text(),
        crew: { items: { properties: { rank: { enum: ['mate', 'cook'] } } } },
        tender: at('Boat'),
      },
      required: ['id'],
    },
  };
  const put = {
    security: [],
    parameters: [
      { name: 'id', in: 'path', required: true, schema: text() },
      { name: 'sort', in: 'query', schema: { enum: ['name', 'age'] } },
    ],
    requestBody: { content: json({ oneOf: [at('ByName'), at('ByKey')] }) },
    responses: {
      200: { headers: { ETag: {} }, content: json(at('Boat')) },
      404: {},
    },
  };
  const paths = { '/boat/{id}': { put } };
  return {
    document: { paths, components: { schemas } },
    paths,
    put,
    ...schemas,
  };
}

function breaksAfter(change) {
  const current = example();
  change(current);
  return compareOpenApi(example().document, current.document);
}

const changes = {
  ' has gone': ({ paths }) => (paths['/boat/{id}'] = {}),
  ': a credential has become required': ({ put }) =>
    put.security.push({ bearer: [] }),
  ': query parameter sort has gone': ({ put }) => put.parameters.pop(),
  ': query parameter sort: value age has gone': ({ put }) =>
    put.parameters[1].schema.enum.pop(),
  ': query parameter sort has become required': ({ put }) =>
    (put.parameters[1].required = true),
  ': header parameter Port has become required': ({ put }) =>
    put.parameters.push({ name: 'Port', in: 'header', required: true }),
  ': body has become required': ({ put }) => (put.requestBody.required = true),
  ': body as application/json has gone': ({ put }) => delete put.requestBody,
  ': body.kind has gone': ({ ByName }) => delete ByName.properties.kind,
  ': body.kind has become required': ({ ByName }) =>
    ByName.required.push('kind'),
  ': body.kind: value tug has gone': ({ ByName }) =>
    ByName.properties.kind.enum.pop(),
  ': body.kind: type null has gone': ({ ByName }) =>
    ByName.properties.kind.type.pop(),
  ': body.name: value is limited to Ask': ({ ByName }) =>
    (ByName.properties.name.enum = ['Ask']),
  ': body.name has a stricter maxLength': ({ ByName }) =>
    (ByName.properties.name.maxLength = 19),
  ': body.name has a stricter minLength': ({ ByName }) =>
    (ByName.properties.name.minLength = 2),
  ': response 404 has gone': ({ put }) => delete put.responses[404],
  ': response 200 header ETag has gone': ({ put }) =>
    delete put.responses[200].headers,
  ': response 200.id has gone': ({ Boat }) => delete Boat.properties.id,
  ': response 200.id may be left out': ({ Boat }) => Boat.required.pop(),
  ': response 200.crew[].rank: value cook has gone': ({ Boat }) =>
    Boat.properties.crew.items.properties.rank.enum.pop(),
};

describe('the comparison of OpenAPI documents', () => {
  it.each(Object.entries(changes))(
    'finds that an operation%s',
    (text, change) => {
      expect(breaksAfter(change)).toEqual([`PUT /boat/{id}${text}`]);
    },
  );

  it('finds that one of several bodies has gone', () => {
    const breaks = breaksAfter(
      ({ put }) => (put.requestBody.content = json(at('ByName'))),
    );
    expect(breaks).toContain('PUT /boat/{id}: body.key has gone');
  });

  it('passes additions', () => {
    const breaks = breaksAfter(({ paths, put, ByName, Boat }) => {
      paths['/port'] = { get: { responses: {} } };
      put.parameters.push({ name: 'limit', in: 'query' });
      put.requestBody.content['application/json'].schema.oneOf.unshift(
        at('Boat'),
      );
      put.responses[409] = {};
      ByName.properties.flag = text();
      ByName.properties.kind.enum.push('barge');
      ByName.properties.name.maxLength = 40;
      ByName.required = [];
      Boat.properties.flag = text();
      Boat.required.push('flag');
    });
    expect(breaks).toEqual([]);
  });

  it('passes new names for schemas and path parameters', () => {
    const { document } = example();
    const renamed = JSON.stringify(document)
      .replaceAll('Boat', 'Vessel')
      .replace('{id}', '{boatId}')
      .replace('"name":"id"', '"name":"boatId"');
    expect(compareOpenApi(document, JSON.parse(renamed))).toEqual([]);
  });
});
