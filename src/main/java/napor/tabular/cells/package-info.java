/** Turns a file of any format into lines of cells. */
package napor.tabular.cells;
