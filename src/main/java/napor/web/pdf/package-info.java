/** Prints pages as PDF. */
package napor.web.pdf;
