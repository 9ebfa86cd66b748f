/** Doubts about values that are in range but unlikely. */
package napor.imports.plausibility;
