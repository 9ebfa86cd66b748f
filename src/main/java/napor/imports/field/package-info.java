/** The kinds of file that hold an intake's mains. */
package napor.imports.field;
