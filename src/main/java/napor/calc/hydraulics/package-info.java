/** Water, pressure, pipes, and the head that a survey's readings give. */
package napor.calc.hydraulics;
