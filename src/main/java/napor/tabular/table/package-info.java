/** Finds the tables of a sheet, and what their headings mean. */
package napor.tabular.table;
