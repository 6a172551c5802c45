/**
 * Compiles a theme's layouts into one XSLT stylesheet.
 *
 * <p>The built-in tags are the template rules in the resource folder {@code tags/}. They are matched against layout
 * elements here, once, and the body of the winning rule is written into the stylesheet in the element's place. A body
 * is XSLT with these additions, which the compiler evaluates with the layout element as the context:
 *
 * <ul>
 *   <li>{@code `XPATH`} in an attribute becomes a literal. It can use {@code $scope} (the ancestor that the rule's
 *       pattern starts with), {@code $has-id}, {@code $has-class} and {@code $reach};
 *   <li>{@code c:text(MODULE, ID)}, {@code c:internal-text(ID)} and {@code c:property(NAME)} become an expression for
 *       a static text or a property of the current item; their arguments are literals or {@code `XPATH`};
 *   <li>{@code c:children} compiles layout nodes ({@code @select}, by default the children). Each other attribute
 *       sets a value for them: {@code id} and {@code class} for those nodes alone, a {@code c:value} for all below;
 *   <li>{@code c:if}, {@code c:choose} and {@code c:for-each} decide at compile time; {@code c:use} inserts a
 *       {@code c:macro};
 *   <li>{@code c:include}, {@code c:extend}, {@code c:block} and {@code c:layout} go on in another file;
 *   <li>{@code c:warn} and {@code c:needs} report to {@code theme check}.
 * </ul>
 *
 * <p>The stylesheet consists of units: named templates, one for each layout file and for each element that is entered
 * from elsewhere (by recursion, or by custom XSL). Values are local variables inside a unit and tunnel parameters
 * between units, and a call passes only those that something beyond it reads.
 */
package org.masthead.renderer.compiler;
