// Writes docs/schemas from the schemas that the product itself validates with.
import { writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { frontSchema } from '../src/shared/model/front.ts'
import { clockSchema, scenarioSchema } from '../src/shared/model/scenario.ts'
import { z } from '../src/shared/zod.ts'

const CLOCK_PATTERN = '^(([01]?[0-9]|2[0-3]):[0-5][0-9]|24:00)$'

const jsonSchema = (schema: z.ZodType, title: string) => ({
  title,
  ...z.toJSONSchema(schema, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === clockSchema) jsonSchema.pattern = CLOCK_PATTERN
    },
  }),
})

export const JSON_SCHEMAS = {
  scenario: jsonSchema(scenarioSchema, 'WardHive scenario, version 1'),
  front: jsonSchema(frontSchema, 'WardHive front, version 1'),
}

export const schemaFile = (name: string): URL =>
  new URL(`../docs/schemas/${name}.schema.json`, import.meta.url)

if (import.meta.main) {
  for (const [name, schema] of Object.entries(JSON_SCHEMAS)) {
    const options = { ...(await resolveConfig(schemaFile(name))), parser: 'json' }
    writeFileSync(schemaFile(name), await format(JSON.stringify(schema), options))
  }
}
