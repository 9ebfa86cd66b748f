/** The global gradient method (Todini and Pilati, 1988). */
package napor.calc.network.solver;
