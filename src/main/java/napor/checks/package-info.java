/** Checks an installed or a proposed pump against the handbook's limits. */
package napor.checks;
