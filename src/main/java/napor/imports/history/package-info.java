/** Past imports, their files, and the corrections that are remembered. */
package napor.imports.history;
