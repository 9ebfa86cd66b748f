/** The handbook's calculators of demand, mains, risers and parallel pumps. */
package napor.calc.supply;
