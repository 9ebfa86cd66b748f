/** The one rule that makes a well's dated state from its readings. */
package napor.condition.state;
