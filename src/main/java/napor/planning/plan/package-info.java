/** The fleet's decisions as a plan by month, under a budget. */
package napor.planning.plan;
