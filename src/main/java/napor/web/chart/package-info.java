/** One model of a chart, for the screen and for paper. */
package napor.web.chart;
