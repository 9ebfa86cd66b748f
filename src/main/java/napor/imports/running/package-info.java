/** Runs an import as one transaction, at once or in the background, and lists it in the history. */
package napor.imports.running;
