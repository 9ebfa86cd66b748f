/** Why a well's flow fell, cause by cause. */
package napor.calc.diagnosis;
