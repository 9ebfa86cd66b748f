/** Numbers, dates, units and words as people write them. */
package napor.tabular.values;
