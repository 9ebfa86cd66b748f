/** Fills an empty portal with the paper's wells and simulated ones. */
package napor.demo;
