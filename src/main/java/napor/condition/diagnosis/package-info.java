/** Why a stored well gives less water than it did. */
package napor.condition.diagnosis;
