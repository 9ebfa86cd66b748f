/** One list, one card and one form for every kind of record. */
package napor.records.pages;
