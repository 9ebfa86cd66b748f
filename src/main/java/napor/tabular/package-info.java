/** Reads a file with no database: bytes to cells, cells to table regions, and those to mapped rows. */
package napor.tabular;
