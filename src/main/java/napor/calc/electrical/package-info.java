/** The handbook's calculators of motors, cables, starting and speed control. */
package napor.calc.electrical;
