/** Finds the tables of a sheet, and what their headings mean. */
package napor.imports.table;
