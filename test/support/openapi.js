import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { PROJECT } from './repository.js';

const description = JSON.parse(
  readFileSync(join(PROJECT, 'node_modules/@octokit/openapi/generated/api.github.com.json'), 'utf8'),
  // Ajv knows "nullable" only beside a type.
  (_, value) => (value?.nullable === true && !value.type ? { ...value, nullable: undefined } : value),
);
const options = { strict: false, validateFormats: false };
const [exact, coercing] = [new Ajv(options), new Ajv({ ...options, coerceTypes: true })];

const templates = Object.keys(description.paths)
  .sort((a, b) => a.split('{').length - b.split('{').length)
  .map((template) => ({ template, pattern: new RegExp(`^${template.replace(/\{[^}]+\}/g, '[^/]+')}$`) }));

/** How a request departs from GitHub's OpenAPI description. */
export function violations(method, url, body) {
  const { template } = templates.find(({ pattern }) => pattern.test(url.pathname)) ?? {};
  const operation = description.paths[template]?.[method.toLowerCase()];
  if (!operation) return [`${method} ${url.pathname} is no operation`];
  const parameters = (operation.parameters ?? []).map((entry) =>
    entry.$ref ? description.components.parameters[entry.$ref.split('/').at(-1)] : entry,
  );
  const problems = [...url.searchParams].flatMap(([name, value]) => {
    const parameter = parameters.find((entry) => entry.name === name && entry.in === 'query');
    return parameter && coercing.validate(parameter.schema, value)
      ? []
      : [`${operation.operationId}: query ${name}=${value}`];
  });
  const schema = operation.requestBody?.content['application/json'].schema;
  if (schema && !exact.validate(schema, body)) problems.push(`${operation.operationId}: ${exact.errorsText()}`);
  for (const key of Object.keys(body ?? {}))
    if (!schema?.properties[key]) problems.push(`${operation.operationId}: unknown key ${key}`);
  return problems;
}
