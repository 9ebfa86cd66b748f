/** Checks rows against what is stored, and stores or undoes them. */
package napor.imports.store;
