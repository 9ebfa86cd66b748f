/** What forms, files and calculators alike say of a field: its name, kind of value, unit and range. */
package napor.calc.fields;
