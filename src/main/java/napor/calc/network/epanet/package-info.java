/** Reads and writes EPANET files. */
package napor.calc.network.epanet;
