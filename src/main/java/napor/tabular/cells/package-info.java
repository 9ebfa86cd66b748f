/**
 * Turns a file of any format into lines of cells. {@code Book} tells the format and calls its adapter. A spreadsheet's
 * adapter gives lines itself. A document's gives {@code Block}s, which {@code DocumentSheet} lays out as lines; a PDF's
 * come from {@code PdfMarks} through {@code PdfPage} and {@code PdfLayout}. Bytes become text in {@code TextEncoding}.
 */
package napor.tabular.cells;
