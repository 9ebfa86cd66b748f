/** Forms that keep what was typed, with each error by its field. */
package napor.web.form;
