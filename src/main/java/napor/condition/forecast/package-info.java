/** The fleet's history of wear, what is learnt from it, and its replay. */
package napor.condition.forecast;
