/** Holds wells' duties against a well-made installation, and sums their abstraction. */
package napor.energy;
