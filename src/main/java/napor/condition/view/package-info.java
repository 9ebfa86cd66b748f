/** A well's and a pump's condition as charts and tables. */
package napor.condition.view;
