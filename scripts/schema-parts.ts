// The pieces of JSON Schema that the course file's schema is written with.

export function range(type: string, minimum: number, maximum: number, description: string): object {
  return { description, type, minimum, maximum };
}

export function closed(required: readonly string[], properties: object): object {
  return { type: 'object', required, properties, additionalProperties: false };
}

export function ref(definition: string): object {
  return { $ref: `#/definitions/${definition}` };
}

export function list(definition: string, minItems: number, maxItems: number, description: string): object {
  return { description, type: 'array', minItems, maxItems, items: ref(definition) };
}

export function tuple(description: string, items: readonly object[]): object {
  return { description, type: 'array', items, minItems: items.length, maxItems: items.length };
}
