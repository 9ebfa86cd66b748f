/** A network of mains: its nodes, its branches and their laws. */
package napor.calc.network;
