// node validate.mjs DOCUMENT ANSWERS: prints what is wrong with an OpenAPI document, and with answers that it describes.
import { readFileSync } from 'node:fs';
import { compileErrors, validate } from '@readme/openapi-parser';
import Ajv from 'ajv/dist/2020.js';

const read = file => JSON.parse(readFileSync(file, 'utf8'));
const result = await validate(read(process.argv[2]), { resolve: { external: false } });
if (!result.valid || result.warnings.length > 0) {
  console.log(compileErrors(result));
}

const { components } = read(process.argv[2]);
const ajv = new Ajv({ strict: false, validateFormats: false, allErrors: true });
for (const { call, schema, body } of read(process.argv[3])) {
  const fits = ajv.compile({ ...schema, components });
  if (!fits(body)) {
    console.log(call, ajv.errorsText(fits.errors.slice(0, 5)));
  }
}
