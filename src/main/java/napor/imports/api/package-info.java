/** Imports and exports for programs: the routes, their query, and their part of the OpenAPI document. */
package napor.imports.api;
