/** What every kind of import shares: its contract, one run of it, and the look-up of the names in its rows. */
package napor.imports;
