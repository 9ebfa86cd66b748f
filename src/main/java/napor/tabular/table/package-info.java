/** A kind's columns, and what a table's headings and the header block above it mean. */
package napor.tabular.table;
