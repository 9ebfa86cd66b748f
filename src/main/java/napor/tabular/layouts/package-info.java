/** Finds the tables in a sheet and says what each of its lines is. Each way of laying a sheet out is an adapter. */
package napor.tabular.layouts;
