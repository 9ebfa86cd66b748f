/** A paper to sign, put together once and given as a page, a PDF, and a Word or Excel file to edit. */
package napor.papers;
