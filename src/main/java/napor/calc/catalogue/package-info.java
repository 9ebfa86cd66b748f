/** The starter catalogue: what a pump's designation alone says of it. All of it is an estimate. */
package napor.calc.catalogue;
