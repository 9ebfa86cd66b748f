/** Meter books: readings and amounts by month, their doubts, and the kWh/m³ and volume that they give. */
package napor.calc.books;
