/** Users, roles, sessions, tokens and single sign-on, and the limit of a user to some intakes. */
package napor.access;
