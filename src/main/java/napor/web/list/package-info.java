/** Tables with search, sorting, pages and downloads. */
package napor.web.list;
