/** The well field's pages and the operator's sheets. */
package napor.wellfield.pages;
