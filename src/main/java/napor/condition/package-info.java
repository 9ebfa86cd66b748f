/** The one loader of a well's condition on a day: its state and its forecast. */
package napor.condition;
