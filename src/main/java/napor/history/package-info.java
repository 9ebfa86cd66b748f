/** The log of who changed what. */
package napor.history;
