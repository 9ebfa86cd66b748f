/** The wear of each installation, from its stored tests, surveys and logs. */
package napor.condition.wear;
