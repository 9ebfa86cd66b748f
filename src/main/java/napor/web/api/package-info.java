/** The OpenAPI document, and the API's common rules. */
package napor.web.api;
