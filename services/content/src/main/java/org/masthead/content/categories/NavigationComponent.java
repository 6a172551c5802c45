package org.masthead.content.categories;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The lists of categories that a page can ask for. Every page has the path and the menu, which make its frame. */
public enum NavigationComponent {
    ROOT,
    @JsonProperty("top-level")
    TOP_LEVEL,
    SIBLINGS,
    CHILDREN,
    HIERARCHY
}
