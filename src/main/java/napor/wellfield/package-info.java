/** An intake's stored model of its mains, with its wells' states in it. */
package napor.wellfield;
