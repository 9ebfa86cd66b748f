/** Uploading, previewing and undoing an import. */
package napor.imports.pages;
