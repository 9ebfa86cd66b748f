/** Turns a table's lines into typed rows. */
package napor.tabular.rows;
