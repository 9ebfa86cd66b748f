/** The well field as JSON and as EPANET files. */
package napor.wellfield.api;
