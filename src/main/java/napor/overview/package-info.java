/** The first page, the list of wells, a well's own page, and their stored summaries. */
package napor.overview;
