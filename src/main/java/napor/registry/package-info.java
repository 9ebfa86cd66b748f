/** Intakes, wells, pump models, pumps, installations and events. */
package napor.registry;
