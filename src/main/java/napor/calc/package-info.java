/** All the engineering, in plain Java: no Quarkus, database, clock or bytes. */
package napor.calc;
